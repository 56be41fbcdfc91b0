import * as z from 'zod';
import { TablePreview } from './exchange-api.ts';
import { Prose } from './sample.ts';

/* The bodies of the requests that manage a dataset, and of their replies. */

const Line = Prose.refine((text) => !/\p{Control}/u.test(text), 'contains a control character');

/** An OSL id that a person gives. A URL cannot name a sample called `.` or `..`. */
export const SampleName = Line.trim()
  .min(1, 'is empty')
  .max(500, 'is longer than 500 characters')
  .refine((name) => !/^\.\.?$/.test(name), 'needs more than dots');

export const InputPath = Line.trim().min(1, 'is empty').max(4096, 'is longer than 4096 characters');

const NewInput = z.strictObject({
  path: InputPath,
  type: Line.min(1).max(60).optional(),
  frames: z
    .array(InputPath)
    .min(1)
    .max(100_000)
    .optional()
    .describe('Makes it an image sequence of these pictures, whose paths start from `path`'),
});

export const NewSample = z.strictObject({
  id: SampleName,
  inputs: z.array(NewInput).max(100),
});
export type NewSample = z.infer<typeof NewSample>;

/** The most samples that one request adds, labels, removes or restores. */
export const MAX_BATCH = 1000;

const Keys = z.array(z.string()).min(1).max(MAX_BATCH, `names more than ${MAX_BATCH} samples`);

export const SampleSelection = z.object({ samples: Keys.describe('OSL ids, or ~ and a key') });

export const BulkLabel = SampleSelection.extend({
  head: z.string(),
  label: z.string(),
  remove: z.boolean().optional().describe('Take the label away instead'),
});
export type BulkLabel = z.infer<typeof BulkLabel>;

export const BulkLabelled = z.object({
  changed: z.int(),
  withheld: z.array(z.string()).default([]).describe('Those left out, because you are making a blind pass of them'),
});
export type BulkLabelled = z.infer<typeof BulkLabelled>;

/** A file that a zip lists with no content, and that a sample shows. */
export const AwaitedMedia = z.object({
  file: z.string().describe('Its path in the zip'),
  path: z.string().describe('The path to upload it to'),
});
export type AwaitedMedia = z.infer<typeof AwaitedMedia>;

export const ImportPreview = z.object({
  awaited: z.array(AwaitedMedia).optional().describe('Media that the zip only lists, as empty files, to be uploaded'),
  format: z.string(),
  dataset_name: z.string().optional(),
  samples: z.int(),
  annotations: z.int(),
  predictions: z.int(),
  heads: z.array(z.object({ name: z.string(), labels: z.int() })),
  /** The first of `warning_count`. */
  warnings: z.array(z.object({ place: z.string(), message: z.string() })),
  warning_count: z.int(),
  /** While it has a question, nothing has been read and the counts are 0. */
  table: TablePreview.optional(),
});
export type ImportPreview = z.infer<typeof ImportPreview>;

export const MediaListing = z.object({
  /** `folder` is what to ask for to look inside. */
  folders: z.array(z.object({ name: z.string(), folder: z.string() })),
  /** `name` starts from the listed folder; `path` is what an input stores. */
  files: z.array(z.object({ name: z.string(), path: z.string() })),
});
export type MediaListing = z.infer<typeof MediaListing>;

export const RelinkReport = z.object({
  /** Each count is of distinct paths. */
  paths: z.int(),
  missing: z.int(),
  matched: z.int(),
  /** The first of the matches. */
  matches: z.array(z.object({ from: z.string(), to: z.string() })),
  /** The first of the rest. An ambiguous one fits several files equally, or a file that another path fits as well. */
  unmatched: z.array(z.object({ path: z.string(), ambiguous: z.boolean() })),
  /** Names this set of matches, so that what is applied is what was previewed. */
  plan: z.string(),
});
export type RelinkReport = z.infer<typeof RelinkReport>;

function isPortableName(name: string): boolean {
  return /^[^.\\:*?"<>|][^\\:*?"<>|]*$/.test(name) && new TextEncoder().encode(name).length <= 240;
}

export const NewUpload = z.object({
  path: Line.max(900)
    .refine(
      (path) => path.split('/').every(isPortableName),
      'has a name that is empty, too long, starts with a dot or contains one of \\ : * ? " < > |; rename the file',
    )
    .describe('The file’s name, after any folders'),
  bytes: z.int().min(1, 'the file is empty'),
  version: z.string().max(200).describe('Tells this file from another of the same name and size'),
});
export type NewUpload = z.infer<typeof NewUpload>;

export const UploadState = z.object({
  id: z.string(),
  /** How many bytes are on disk. */
  offset: z.int(),
  /** Once it is whole: what an input stores. */
  path: z.string().optional(),
});
export type UploadState = z.infer<typeof UploadState>;

import * as z from 'zod';
import { HeadId, LabelId } from './label-id.ts';
import { OBJECT_RECORDS, Side } from './objects/records.ts';
import { Placement, Signal } from './objects/space.ts';
import { common, RecordId } from './record.ts';
import { Millis, Time, UtcText } from './time.ts';

/** What people type. It is a `Y.Text` in a document, which cannot hold half a surrogate pair. */
export const Prose = z.string().refine((text) => text.isWellFormed(), 'is not valid Unicode');

const predictable = {
  /** Only predictions have one. */
  confidence: z.number().optional(),
  /** Model output spells `confidence_score` as `confidence`, and gets it back that way. */
  modelOutput: z.literal(true).optional(),
};

export const SAMPLE_INFO_ID = 'sample';

/** The sample's own keys (`metadata` and the rest), each an entry of `extra`. */
export const SampleInfo = z.strictObject({ ...common, kind: z.literal('sample'), id: z.literal(SAMPLE_INFO_ID) });
export type SampleInfo = z.infer<typeof SampleInfo>;

/** When the sensor took a frame, in microseconds on its own clock. It is carried from one format to another. */
const Stamp = z.int();

export const Input = z.strictObject({
  ...common,
  kind: z.literal('input'),
  type: z.string().optional(),
  /** A URL, an absolute path, or a path relative to the project's folder. Always with forward slashes. */
  path: z.string().optional(),
  fps: z.number().positive().optional(),
  trimStart: Millis.optional(),
  trimEnd: Millis.optional(),
  /** The instant of the file's first picture, as it was written. */
  utcStart: UtcText.optional(),
  /** The size of its pictures, where the dataset gives it. */
  width: Side.optional(),
  height: Side.optional(),
  /** The pictures of an `image_sequence` or the clouds of a `point_cloud`, in time order. A path is a URL, or starts from the input's. */
  frames: z
    .array(z.strictObject({ path: z.string().optional(), at: Millis, stamp: Stamp.optional(), ...Placement.shape }))
    .readonly()
    .optional(),
  /** Its name among a scene's sensors. */
  sensor: z.string().optional(),
  /** What kind of file its clouds are, by Segments.ai's names, since `.bin` does not tell. */
  encoding: z.string().optional(),
  ...Placement.shape,
  signals: z.array(Signal).readonly().optional(),
});
export type Input = z.infer<typeof Input>;

/** An event lacks its label or its time only when the file's was unreadable; the original is then in `extra`. */
export const Event = z.strictObject({
  ...common,
  ...predictable,
  kind: z.literal('event'),
  label: LabelId.optional(),
  time: Time.optional(),
});
export type Event = z.infer<typeof Event>;

/** A sample's classification under one head, whose id it shares. */
export const Marking = z.strictObject({
  ...common,
  ...predictable,
  kind: z.literal('marking'),
  id: HeadId,
  label: LabelId.optional(),
  /** Its labels are the sample's choices under this head, of which there may be none. */
  multi: z.boolean().optional(),
});
export type Marking = z.infer<typeof Marking>;

/** One label of a multi-label marking. It shares the label's id, so people who choose at once all keep their choice. */
export const Choice = z.strictObject({ ...common, kind: z.literal('choice'), id: LabelId });
export type Choice = z.infer<typeof Choice>;

/** The editor made it empty, to be typed in. An empty text that came from a file or a script is no draft. */
const draftable = { draft: z.literal(true).optional() };

/** A draft in which nothing is written is left out of exports and counts. */
export function isBlankDraft({ draft, text }: { draft?: true; text?: string }): boolean {
  return draft === true && !text?.trim();
}

const captionFields = {
  ...common,
  ...draftable,
  ...predictable,
  lang: z.string().optional(),
  variant: z.string().optional(),
  text: Prose.optional(),
};

export const Caption = z.strictObject({ ...captionFields, kind: z.literal('caption') });
export type Caption = z.infer<typeof Caption>;

/** A caption on a moment or, when its time has an end, on a segment. */
export const DenseCaption = z.strictObject({ ...captionFields, kind: z.literal('dense'), time: Time.optional() });
export type DenseCaption = z.infer<typeof DenseCaption>;

export const Question = z.strictObject({ ...common, kind: z.literal('question'), text: Prose.optional() });
export type Question = z.infer<typeof Question>;

export const Answer = z.strictObject({
  ...common,
  ...predictable,
  kind: z.literal('answer'),
  question: RecordId,
  text: Prose.optional(),
  /** It came as `{text}` with nothing else, not as a bare string. */
  boxed: z.literal(true).optional(),
});
export type Answer = z.infer<typeof Answer>;

/** A timed multiple-choice question (`streaming_vqa`). `name` and `correct` are the ids that the file uses. */
export const Quiz = z.strictObject({
  ...common,
  ...predictable,
  ...draftable,
  kind: z.literal('quiz'),
  name: z.string().optional(),
  time: Time.optional(),
  text: Prose.optional(),
  correct: z.string().optional(),
});
export type Quiz = z.infer<typeof Quiz>;

export const QuizOption = z.strictObject({
  ...common,
  ...draftable,
  kind: z.literal('option'),
  quiz: RecordId,
  name: z.string().optional(),
  text: Prose.optional(),
});
export type QuizOption = z.infer<typeof QuizOption>;

export const SAMPLE_RECORDS = {
  sample: SampleInfo,
  input: Input,
  event: Event,
  marking: Marking,
  choice: Choice,
  caption: Caption,
  dense: DenseCaption,
  question: Question,
  answer: Answer,
  quiz: Quiz,
  option: QuizOption,
  ...OBJECT_RECORDS,
};
export type SampleRecord = z.infer<(typeof SAMPLE_RECORDS)[keyof typeof SAMPLE_RECORDS]>;

const [FIRST_RECORD = SampleInfo, ...OTHER_RECORDS] = Object.values(SAMPLE_RECORDS);
export const AnySampleRecord: z.ZodType<SampleRecord> = z.discriminatedUnion('kind', [FIRST_RECORD, ...OTHER_RECORDS]);

export interface Sample {
  /** The OSL `id`. It can be renamed, so nothing stored points at it. */
  name: string;
  /** In any order, deleted ones included. */
  records: readonly SampleRecord[];
}

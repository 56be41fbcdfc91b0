import * as z from 'zod';
import { HeadId, LabelId } from './label-id.ts';
import { Attribute, AttributeValue } from './objects/definitions.ts';
import { Category, Configuration } from './objects/records.ts';
import { Rule } from './objects/rules.ts';
import { common } from './record.ts';
import type { Sample } from './sample.ts';

export const HEADER_ID = 'header';

/** The dataset's root keys (`version`, `dataset_name`, `metadata` and the rest), each an entry of `extra`. */
export const Header = z.strictObject({ ...common, kind: z.literal('header'), id: z.literal(HEADER_ID) });
export type Header = z.infer<typeof Header>;

export const HeadType = z.enum(['single_label', 'multi_label']);
export type HeadType = z.infer<typeof HeadType>;

export const Head = z.strictObject({
  ...common,
  kind: z.literal('head'),
  id: HeadId,
  name: z.string(),
  type: HeadType.optional(),
  /** Its labels and its annotations now count as this head's. */
  mergedInto: HeadId.optional(),
});
export type Head = z.infer<typeof Head>;

export const Color = z.string().regex(/^#[0-9a-f]{6}$/);

export const MAX_LEAD = 60_000;

/** A label belongs to the head that its id starts with. Its colour and key are settings, and are not exported. */
export const Label = z.strictObject({
  ...common,
  kind: z.literal('label'),
  id: LabelId,
  name: z.string(),
  color: Color,
  /** The character that tags it: `p`, or `P` for Shift+P. */
  key: z.string().min(1).max(2).optional(),
  /** Reaction time: a tag made while playing is placed this many milliseconds earlier. */
  lead: z.int().min(0).max(MAX_LEAD).optional(),
  /** Its annotations now count as this label's. */
  mergedInto: LabelId.optional(),
});
export type Label = z.infer<typeof Label>;

export const PROJECT_RECORDS = {
  header: Header,
  head: Head,
  label: Label,
  category: Category,
  configuration: Configuration,
  attribute: Attribute,
  value: AttributeValue,
  rule: Rule,
};
export type ProjectRecord = Header | Head | Label | Category | Configuration | Attribute | AttributeValue | Rule;

/** A whole dataset in memory: what a format reads and writes. */
export interface Dataset {
  project: readonly ProjectRecord[];
  samples: readonly Sample[];
}

/** A project's name is also the name of its snapshot folder, on any system. */
export const ProjectName = z
  .string()
  .min(1, 'is empty')
  .refine((name) => new TextEncoder().encode(name).length <= 120, 'is longer than 120 bytes')
  .refine((name) => !/[\p{Control}\p{Surrogate}/\\:*?"<>|]/u.test(name), 'contains one of / \\ : * ? " < > |')
  .refine((name) => !/^[.\s]|[.\s]$/.test(name), 'starts or ends with a dot or a space');

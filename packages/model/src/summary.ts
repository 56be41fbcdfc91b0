import * as z from 'zod';
import { isAnnotationKind, isPrediction } from './kinds.ts';
import { type HeadId, headOf, type LabelId } from './label-id.ts';
import { compareText } from './record.ts';
import { isBlankDraft, type SampleRecord } from './sample.ts';
import { Stage } from './stages.ts';

/** What the sample list shows without opening a sample. */
export const SampleSummary = z.object({ annotations: z.int(), predictions: z.int() });
export type SampleSummary = z.infer<typeof SampleSummary>;

const PARTS: ReadonlySet<string> = new Set(['choice', 'question', 'option', 'shape', 'link', 'frame', 'coverage']);

export function summarize(records: readonly SampleRecord[]): SampleSummary {
  const summary = { annotations: 0, predictions: 0 };
  const predicted = new Map<string, boolean>();
  for (const shape of records) {
    if (shape.kind === 'shape' && !shape.deleted)
      predicted.set(shape.track, isPrediction(shape) && predicted.get(shape.track) !== false);
  }
  for (const record of records) {
    if (record.deleted || !isAnnotationKind(record.kind) || PARTS.has(record.kind)) continue;
    if ('draft' in record && isBlankDraft(record)) continue;
    summary[isPrediction(record) || predicted.get(record.id) ? 'predictions' : 'annotations']++;
  }
  return summary;
}

/** All that the list keeps of a sample: what it shows, and what it finds the sample by. */
export interface SampleDigest extends SampleSummary {
  /**
   * Ids as the annotations hold them, sorted. `classifies` is the head, where a person classified the sample so.
   * `uses` counts the annotations that hold it, without predictions.
   */
  labels: { label: LabelId | HeadId; classifies: HeadId | null; uses: number }[];
  /** Those that have an answer, sorted. */
  questions: string[];
}

/** A longer question is not one to suggest. */
const MAX_QUESTION_LENGTH = 300;

function labelsIn(records: readonly SampleRecord[]): SampleDigest['labels'] {
  const labels = new Map<LabelId | HeadId, HeadId | null>();
  const uses = new Map<LabelId | HeadId, number>();
  const use = (label: LabelId): unknown => uses.set(label, (uses.get(label) ?? 0) + 1);
  for (const record of records) {
    if (record.kind !== 'event' || !record.label) continue;
    labels.set(record.label, null);
    if (!isPrediction(record)) use(record.label);
  }
  const markings = records.filter((record) => record.kind === 'marking');
  const choices = records.filter((record) => record.kind === 'choice');
  const predicted = new Set(markings.filter(isPrediction).map(({ id }) => id));
  const note = (label: LabelId | HeadId, head: HeadId): void => {
    labels.set(label, predicted.has(head) ? null : head);
    if (label !== head && !predicted.has(head)) use(label);
  };
  for (const { id } of choices) note(id, headOf(id));
  for (const { id, label } of markings) {
    if (label !== undefined || !choices.some((choice) => headOf(choice.id) === id)) note(label ?? id, id);
  }
  return Array.from(labels, ([label, classifies]) => ({ label, classifies, uses: uses.get(label) ?? 0 })).sort((a, b) =>
    compareText(a.label, b.label),
  );
}

function questionsIn(records: readonly SampleRecord[]): string[] {
  const answered = new Set(records.flatMap((record) => (record.kind === 'answer' ? record.question : [])));
  const texts = records.map((record) => (record.kind === 'question' && answered.has(record.id) && record.text) || '');
  const usable = (text: string): boolean => text !== '' && text.length <= MAX_QUESTION_LENGTH;
  return [...new Set(texts.map((text) => text.trim()).filter(usable))].sort();
}

export function digestOf(records: readonly SampleRecord[]): SampleDigest {
  const live = records.filter((record) => !record.deleted);
  return { ...summarize(live), labels: labelsIn(live), questions: questionsIn(live) };
}

/** A sample is labelled when a person has annotated it; predictions alone leave it unlabelled. */
export const SampleStatus = z.enum(['labelled', 'predicted', 'unlabelled', 'removed']);
export type SampleStatus = z.infer<typeof SampleStatus>;

/** Which samples to list. Heads and labels go by name, as in OSL. */
export const SampleFilter = z.object({
  search: z.string().max(200).optional().describe('Part of an id, in any letter case'),
  status: SampleStatus.optional(),
  head: z.string().optional().describe('With label, that label’s head. With status, the head to be labelled under'),
  label: z.string().optional().describe('Samples that use it, in a classification or an event'),
  stage: Stage.optional(),
  assignee: z.string().optional().describe('The id of someone who has a share of the sample'),
  editor: z.string().optional().describe('The id of someone who has edited the sample'),
});
export type SampleFilter = z.infer<typeof SampleFilter>;

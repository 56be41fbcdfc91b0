import {
  type AnyRecord,
  demand,
  NewEvent,
  quote,
  type RecordId,
  type Role,
  rightToEdit,
  type Taxonomy,
  UserError,
} from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../../editor.ts';
import { confirmPredictions, removeAnnotations } from '../annotations.ts';
import { removeInput } from '../inputs.ts';
import { addOslEvent, updateOslEvent } from '../osl-events.ts';
import { changeOslCaption, startOslCaption } from './captions.ts';
import { inTurn, MAX_EDITS } from './in-turn.ts';
import { changeOslInput, moveInput, setOslFields, startOslInput } from './inputs.ts';
import { changeOslMarking, startOslMarking } from './markings.ts';
import { changeOslAnswer, changeOslQuestion, changeOslQuiz, startOslAnswer, startOslQuiz } from './questions.ts';
import type { Value } from './values.ts';

/** The keys of an OSL sample that hold entries. */
export const Block = z.enum(['events', 'labels', 'captions', 'dense_captions', 'answers', 'streaming_vqa', 'inputs']);
export type Block = z.infer<typeof Block>;

const Fields = z.record(z.string(), z.unknown());
const id = z.string().describe('An annotation’s or an input’s id; "sample" for the sample’s own keys');

const SampleEdit = z.discriminatedUnion('op', [
  z.strictObject({ op: z.literal('add'), block: Block, value: Fields.describe('The entry, as in OSL') }),
  z.strictObject({ op: z.literal('change'), id, value: Fields.describe('The keys to set; null removes one') }),
  z.strictObject({ op: z.literal('remove'), id }),
  z.strictObject({ op: z.literal('confirm'), id }),
  z.strictObject({ op: z.literal('move'), id, index: z.int().min(0).describe('An input’s place; 0 is the primary') }),
]);
export type SampleEdit = z.infer<typeof SampleEdit>;

export const SampleEdits = z.strictObject({ edits: z.array(SampleEdit).min(1).max(MAX_EDITS) });

function liveRecord({ table }: Editor, id: RecordId): AnyRecord {
  const record = table.get(id);
  const hidden = record?.kind === 'answer' && !table.live('question', record.question);
  if (record && !record.deleted && !hidden) return record;
  throw new UserError('not-found', `There is nothing with the id ${quote(id)}${record ? ' any more' : ''}`);
}

function refusal(record: AnyRecord, verb: string): UserError {
  return new UserError('invalid', `The ${record.kind} ${quote(record.id)} cannot be ${verb} here`);
}

function change(editor: Editor, taxonomy: Taxonomy, record: AnyRecord, value: Value): void {
  if (record.kind === 'event') {
    const entries = Object.entries(value).map(([key, item]) => [
      key,
      Object.hasOwn(NewEvent.shape, key) ? item : (item ?? undefined),
    ]);
    updateOslEvent(editor, taxonomy, record.id, Object.fromEntries(entries));
  } else if (record.kind === 'marking') changeOslMarking(editor, taxonomy, record, value);
  else if (record.kind === 'caption' || record.kind === 'dense') changeOslCaption(editor, record, value);
  else if (record.kind === 'answer') changeOslAnswer(editor, record, value);
  else if (record.kind === 'question') changeOslQuestion(editor, record, value);
  else if (record.kind === 'quiz') changeOslQuiz(editor, record, value);
  else if (record.kind === 'input') changeOslInput(editor, record, value);
  else if (record.kind === 'sample') setOslFields(editor, record, value);
  else throw refusal(record, 'changed');
}

function add(editor: Editor, taxonomy: Taxonomy, block: Block, value: Value): RecordId {
  if (block === 'events') return addOslEvent(editor, taxonomy, value);
  const id = {
    labels: () => startOslMarking(editor, taxonomy, value),
    captions: () => startOslCaption(editor, 'caption', value),
    dense_captions: () => startOslCaption(editor, 'dense', value),
    answers: () => startOslAnswer(editor, value),
    streaming_vqa: () => startOslQuiz(editor, value),
    inputs: () => startOslInput(editor, value),
  }[block]();
  change(editor, taxonomy, liveRecord(editor, id), value);
  return id;
}

/** A question goes with its last answer: left alone it would be in the editor, and in no list or export. */
function removeWithQuestion(editor: Editor, record: AnyRecord): void {
  const last =
    record.kind === 'answer' &&
    !editor.table.all('answer').some((other) => other.question === record.question && other.id !== record.id);
  removeAnnotations(editor, last ? [record.id, record.question] : [record.id]);
}

function applyEdit(editor: Editor, taxonomy: Taxonomy, member: { role: Role }, edit: SampleEdit): RecordId {
  if (edit.op === 'add') {
    demand(member, edit.block === 'inputs' ? rightToEdit('input') : 'annotate');
    return add(editor, taxonomy, edit.block, edit.value);
  }
  const record = liveRecord(editor, edit.id);
  demand(member, rightToEdit(record.kind));
  if (edit.op === 'change') change(editor, taxonomy, record, edit.value);
  else if (edit.op === 'move') {
    if (record.kind !== 'input') throw refusal(record, 'moved');
    moveInput(editor, record, edit.index);
  } else if (edit.op === 'confirm') {
    const answers = record.kind === 'question' ? editor.table.all('answer') : [];
    confirmPredictions(editor, [record.id, ...answers.flatMap((one) => (one.question === record.id ? one.id : []))]);
  } else if (record.kind === 'input') removeInput(editor, record);
  else removeWithQuestion(editor, record);
  return record.id;
}

/** Returns the id that each edit made or touched. See `inTurn` for what a failure leaves. */
export function applySampleEdits(
  editor: Editor,
  taxonomy: Taxonomy,
  member: { role: Role },
  edits: readonly SampleEdit[],
): RecordId[] {
  return inTurn(edits, (edit) => applyEdit(editor, taxonomy, member, edit));
}

import { createHash } from 'node:crypto';
import {
  clockOfTable,
  create,
  type Editor,
  type Operation,
  type RecordTable,
  remove,
  sampleRecords,
} from '@touchline/document';
import {
  byOrder,
  type Clock,
  clockOf,
  headOf,
  isPrediction,
  isSampleRecord,
  isWithdrawn,
  liveRecords,
  type Marking,
  type RecordId,
  type SampleRecord,
  shownExtra,
  type Taxonomy,
} from '@touchline/model';
import { isObjectRecord, type ObjectJoining, objectOperations } from './objects.ts';

export interface Joining extends ObjectJoining {
  taxonomy: Taxonomy;
}

export interface Joined {
  added: number;
  /** Heads under which the sample keeps its own classification, where the file has another or a prediction. */
  kept: Marking[];
  /** What else the sample did not take, in words that follow its name. */
  notes: string[];
}

function parentOf(record: SampleRecord): RecordId | undefined {
  return record.kind === 'answer' ? record.question : record.kind === 'option' ? record.quiz : undefined;
}

/** What makes two annotations the same one. A prediction is never the same as a person's annotation, however right it is. */
function contentOf(record: SampleRecord, clock: Clock, taxonomy: Taxonomy, parent: RecordId | undefined): string {
  const span = 'time' in record && record.time ? clock.span(record.time) : undefined;
  const values = new Map(Object.entries(record));
  if (record.kind === 'event' && record.label !== undefined) values.set('label', taxonomy.label(record.label).id);
  const parts = ['kind', 'label', 'lang', 'variant', 'text', 'name', 'raw'].map((field) => values.get(field));
  const extra = shownExtra(record);
  if (isPrediction(record)) parts.push('predicted');
  return JSON.stringify([parent, span, extra.length > 0 ? extra : undefined, ...parts]);
}

/** The ids of a sample's annotations by content, in each of these states of it. */
function idsByContent(states: readonly (readonly SampleRecord[])[], taxonomy: Taxonomy): Map<string, RecordId[]> {
  const index = new Map<string, RecordId[]>();
  for (const records of states) {
    const clock = clockOf(records);
    for (const record of records.filter((one) => !isWithdrawn(one) && !isObjectRecord(one)).sort(byOrder)) {
      const content = contentOf(record, clock, taxonomy, parentOf(record));
      index.set(content, [...new Set(index.get(content)).add(record.id)]);
    }
  }
  return index;
}

function derivedIdOf(record: SampleRecord, content: string, table: RecordTable): RecordId {
  const id = createHash('sha256').update(content).digest('hex').slice(0, 16);
  // Predictions that earlier releases stored have the id that a person's annotation of the same content gets.
  const first = table.asCreated(id);
  return first && isPrediction(first) && !isPrediction(record) ? `${id}-true` : id;
}

/**
 * Adds the listed annotations that a sample lacks. Each gets an id made from its content, so a second import finds it
 * even after someone has moved, relabelled or rejected it.
 */
function listOperations(editor: Editor, { incoming, original, held, taxonomy }: Joining): Operation[] {
  const { table } = editor;
  const [from, to] = [clockOf(incoming), clockOfTable(table)];
  const now = sampleRecords(table);
  // As it was created, a confirmed prediction is still that prediction.
  const created = now.map((record) => {
    const first = isWithdrawn(record) || isObjectRecord(record) ? undefined : table.asCreated(record.id);
    return first && isSampleRecord(first) ? first : record;
  });
  const present = idsByContent([original, created, now], taxonomy);
  const extended = new Set(incoming.flatMap((record) => (held?.has(record.id) ? [] : (parentOf(record) ?? []))));
  const seen = new Map<string, number>();
  const ids = new Map<RecordId | undefined, RecordId>();
  const operations: Operation[] = [];
  for (const record of incoming.filter((one) => !isObjectRecord(one))) {
    if (record.kind === 'sample' || record.kind === 'input' || record.kind === 'marking' || record.kind === 'choice')
      continue;
    const parent = ids.get(parentOf(record));
    const content = contentOf(record, from, taxonomy, parent);
    const nth = seen.get(content) ?? 0;
    seen.set(content, nth + 1);
    const derived = derivedIdOf(record, `${nth} ${content}`, table);
    const known = (isWithdrawn(table.get(derived)) ? undefined : table.get(derived)?.id) ?? present.get(content)?.[nth];
    ids.set(record.id, known ?? derived);
    if (known !== undefined || (held?.has(record.id) && !extended.has(record.id))) continue;
    const placed = { ...record, id: derived, order: table.nextOrder(record.kind) + operations.length };
    if ('time' in placed && placed.time) placed.time = { ...to.time(from.span(placed.time)), utc: placed.time.utc };
    if (placed.kind === 'answer' && parent !== undefined) placed.question = parent;
    if (placed.kind === 'option' && parent !== undefined) placed.quiz = parent;
    operations.push(create(placed));
  }
  return operations;
}

function labelsOf(marking: Marking, records: readonly SampleRecord[]): string {
  const choices = records.filter((record) => record.kind === 'choice' && headOf(record.id) === marking.id);
  const live = choices.filter((choice) => Boolean(choice.deleted) === Boolean(marking.deleted));
  return JSON.stringify([marking.label, live.map(({ id }) => id).sort()]);
}

/** Joins a file's annotations to a sample. Nothing that a person made is changed; only a prediction gives way. */
export function joinAnnotations(editor: Editor, given: Joining): Joined {
  const { table } = editor;
  const original = given.original.filter(({ id }) => !isWithdrawn(table.get(id)));
  const joining = { ...given, original };
  const { incoming, held } = joining;
  const operations = listOperations(editor, joining);
  let added = operations.filter(
    (one) => one.type === 'create' && !['question', 'option'].includes(one.record.kind),
  ).length;
  const kept: Marking[] = [];
  for (const marking of liveRecords(incoming, 'marking')) {
    if (held?.has(marking.id)) continue;
    const first = liveRecords(original, 'marking').find(({ id }) => id === marking.id);
    const confirms = (own: Marking): boolean => isPrediction(own) && !isPrediction(marking);
    const own = table.get(marking.id);
    if (own?.kind === 'marking' && !own.deleted && isPrediction(marking) && !isPrediction(own)) {
      const confirmed = isPrediction(table.asCreated(own.id) ?? own);
      if (!confirmed || labelsOf(own, sampleRecords(table)) !== labelsOf(marking, incoming)) kept.push(own);
      continue;
    }
    if (first && !confirms(first) && labelsOf(first, original) === labelsOf(marking, incoming)) continue;
    if (own?.kind === 'marking' && !isWithdrawn(own)) {
      if (!confirms(own) && labelsOf(own, sampleRecords(table)) === labelsOf(marking, incoming)) continue;
      if (!own.deleted && !isPrediction(own)) {
        kept.push(own);
        continue;
      }
    }
    const choices = liveRecords(incoming, 'choice').filter(({ id }) => headOf(id) === marking.id);
    const outdated = table
      .all('choice')
      .filter(({ id }) => headOf(id) === marking.id && !choices.some((one) => one.id === id));
    const order = own?.order ?? table.nextOrder('marking') + added;
    operations.push(create({ ...marking, order }), ...outdated.map(remove), ...choices.map(create));
    added++;
  }
  const objects = objectOperations(editor, joining);
  editor.apply('Import', [...operations, ...objects.operations]);
  return { added: added + objects.added, kept, notes: objects.notes };
}

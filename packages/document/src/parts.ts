import {
  type AnyRecord,
  CONFIGURATION_ID,
  headOf,
  isSampleRecord,
  type Kind,
  ownerOf,
  type RecordId,
} from '@touchline/model';
import type { RecordTable } from './table.ts';

/** The records without which this one is not shown: a shape's track, a link's ends, an answer's question. */
export function containersOf(record: AnyRecord): RecordId[] {
  if (record.kind === 'link') return [record.from, record.to].filter((end) => end !== undefined);
  if (record.kind === 'label') return [headOf(record.id)];
  if (record.kind === 'attribute') return [record.owner];
  if (record.kind === 'value') return [record.attribute];
  if (record.kind === 'rule') return [CONFIGURATION_ID];
  const owner = isSampleRecord(record) ? ownerOf(record) : record.id;
  return owner === record.id ? [] : [owner];
}

/** Shapes are left out, since the table has an index of them. */
const PART_KINDS: Partial<Record<Kind, readonly Kind[]>> = {
  track: ['link'],
  question: ['answer'],
  quiz: ['option'],
  marking: ['choice'],
  head: ['label'],
  category: ['attribute'],
  configuration: ['attribute', 'rule'],
  attribute: ['value'],
};

const groups = new WeakMap<readonly AnyRecord[], Map<RecordId, AnyRecord[]>>();

function byContainer(records: readonly AnyRecord[]): Map<RecordId, AnyRecord[]> {
  const known = groups.get(records);
  if (known) return known;
  const group = new Map<RecordId, AnyRecord[]>();
  for (const record of records) {
    for (const id of containersOf(record)) {
      if (!group.get(id)?.push(record)) group.set(id, [record]);
    }
  }
  groups.set(records, group);
  return group;
}

/** The records that are not deleted, and that would be hidden with this one. */
export function partsIn(table: RecordTable, { id, kind }: AnyRecord): readonly AnyRecord[] {
  const parts = (PART_KINDS[kind] ?? []).flatMap((partKind) => byContainer(table.all(partKind)).get(id) ?? []);
  return kind === 'track' ? [...table.objects.shapesOf(id), ...parts] : parts;
}

/** Whether its container shows nothing without a part of this kind, as an object without a shape. */
export function givesBody({ kind }: AnyRecord): boolean {
  return kind === 'shape' || kind === 'answer' || kind === 'option';
}

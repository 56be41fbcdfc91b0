import { isPrediction, ownerOf, type RecordId, type SampleRecord } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove } from '../operations.ts';
import { sampleRecords } from '../seed.ts';

/** Keys that are among a classification's extras only when their value could not be read. */
const REPLACED_KEYS = ['label', 'labels', 'confidence_score'];

/** A classification that gets another label keeps its other keys, as it does when it is relabelled by hand. */
function withKeysOf(old: SampleRecord, record: SampleRecord): SampleRecord {
  const kept = old.extra?.filter(([key]) => !REPLACED_KEYS.includes(key)) ?? [];
  return kept.length === 0 ? record : { ...record, extra: [...new Map([...kept, ...(record.extra ?? [])])] };
}

/**
 * Copies annotations, with their parts, from another document of the same sample, in place of those in `replaced`.
 * They keep their ids, so two reviewers who take the same one take it once.
 */
export function adoptAnnotations(
  editor: Editor,
  title: string,
  records: readonly SampleRecord[],
  replaced: readonly RecordId[] = [],
): void {
  const { table } = editor;
  const [ids, owners] = [new Set(records.map(({ id }) => id)), new Set([...records.map(ownerOf), ...replaced])];
  const outdated = sampleRecords(table).filter((old) => !old.deleted && !ids.has(old.id) && owners.has(ownerOf(old)));
  let number = table.objects.nextNumber;
  const copies = records.flatMap((record, n): Operation[] => {
    const old = table.get(record.id);
    const placed = { ...record, order: old?.order ?? table.nextOrder(record.kind) + n };
    if (placed.kind === 'track') placed.number = old?.kind === 'track' ? old.number : number++;
    const relabels = old?.kind === 'marking' && !old.deleted && !isPrediction(old);
    const copy = create(relabels ? withKeysOf(old, placed) : placed);
    return old && 'text' in record ? [copy, { type: 'text', id: record.id, text: record.text ?? '' }] : [copy];
  });
  editor.apply(title, [...outdated.map(remove), ...copies]);
}

import { quote } from './errors.ts';
import type { LabelId } from './label-id.ts';
import { extraOf } from './record.ts';
import type { SampleRecord } from './sample.ts';
import type { Taxonomy } from './taxonomy.ts';

export interface Flaw {
  message: string;
  /** Set when adding this label to the taxonomy mends the flaw. */
  unlistedLabel?: LabelId;
}

export function labelFlaw(id: LabelId, taxonomy: Taxonomy): Flaw | undefined {
  const { listed, name, head, headName } = taxonomy.label(id);
  if (!listed && !taxonomy.head(head))
    return { message: `The taxonomy has no head ${quote(headName)}`, unlistedLabel: id };
  return listed ? undefined : { message: `${quote(name)} is not a label of ${quote(headName)}`, unlistedLabel: id };
}

/** What the editor flags on a record. A flawed record is kept and exported as it came. */
export function flawsOf(record: SampleRecord, taxonomy: Taxonomy): Flaw[] {
  if (record.raw !== undefined) return [{ message: `The file has ${record.raw.slice(0, 80)} here, not an object` }];
  const flaws: (Flaw | undefined)[] = [];
  if ((record.kind === 'event' || record.kind === 'dense' || record.kind === 'quiz') && !record.time) {
    const given = extraOf(record, 'position_ms') ?? extraOf(record, 'start_ms');
    flaws.push({ message: given === undefined ? 'It has no time' : `Its time, ${given.slice(0, 80)}, cannot be read` });
  }
  const end = record.kind === 'event' && record.time && record.time.end === undefined && extraOf(record, 'end_ms');
  if (end && end !== 'null') flaws.push({ message: `Its end, ${end.slice(0, 80)}, is unreadable or before its start` });
  if (record.kind === 'event' && record.label === undefined) flaws.push({ message: 'It has no head or no label' });
  if ((record.kind === 'event' || record.kind === 'marking') && record.label !== undefined) {
    flaws.push(labelFlaw(record.label, taxonomy));
  }
  if (record.kind === 'choice') flaws.push(labelFlaw(record.id, taxonomy));
  if (record.kind === 'input' && record.path === undefined) flaws.push({ message: 'It has no path' });
  return flaws.filter((flaw) => flaw !== undefined);
}

import {
  changedFields,
  changesBetween,
  fieldValue,
  type HistoryFilter,
  isLive,
  ownerOf,
  type RecordChange,
  type RecordId,
  type SampleRecord,
  sameValue,
  withField,
} from '@touchline/model';
import type { History } from './record.ts';
import { chosenChanges } from './select.ts';

export interface Reversal {
  /** From the sample as it is now. */
  changes: RecordChange[];
  /** Records on which later work by others stands in the way. */
  kept: number;
}

/** What undoes the chosen changes and no others. A value that another change has replaced since stays. */
export function reversalOf({ steps, records }: History, filter: HistoryFilter): Reversal {
  const state = new Map(records.map((record) => [record.id, record]));
  const builtOn = new Set<RecordId>();
  const kept = new Set<RecordId>();

  const undo = ({ before, after }: RecordChange, current: SampleRecord): SampleRecord => {
    // Taking it away would take with it what others have done to it.
    if (!isLive(before) && isLive(current) && builtOn.has(after.id)) {
      kept.add(after.id);
      return current;
    }
    if (!before) return { ...current, deleted: true };
    return changedFields(before, after).reduce((record, field) => {
      const value = fieldValue(record, field);
      if (sameValue(value, field.after)) return withField(record, field, field.before);
      if (!sameValue(value, field.before)) kept.add(after.id);
      return record;
    }, current);
  };

  for (const step of steps.toReversed()) {
    if (step.lost === 'at once') continue;
    const chosen = new Set(chosenChanges(step, filter));
    for (const change of step.changes) {
      const current = state.get(change.after.id);
      if (current && chosen.has(change)) state.set(current.id, undo(change, current));
      else if (filter.author === undefined || step.author !== filter.author)
        builtOn.add(change.after.id).add(ownerOf(change.after));
    }
  }
  return { changes: changesBetween(records, [...state.values()]), kept: kept.size };
}

/** What gives the values that a version lost their effect after all. */
export function lostValuesOf({ steps, records }: History, version: number, filter: HistoryFilter): Reversal {
  const state = new Map(records.map((record) => [record.id, record]));
  const lost = steps
    .filter((step) => step.version === version && step.lost)
    .flatMap((step) => chosenChanges(step, filter));
  for (const { before, after } of lost) {
    const current = state.get(after.id);
    if (!current) continue;
    const fields = changedFields(before ?? current, after);
    state.set(
      after.id,
      fields.reduce((record, field) => withField(record, field, field.after), current),
    );
  }
  return { changes: changesBetween(records, [...state.values()]), kept: 0 };
}

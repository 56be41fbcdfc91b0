import { ObjectIndex } from '@touchline/model';
import type { CheckSubject, Steps } from './check.ts';

const RECORDS_A_STEP = 500;
const indexes = new WeakMap<CheckSubject, ObjectIndex>();

/** Built once for all the checks of a subject. */
export function* indexOf(subject: CheckSubject): Steps<ObjectIndex> {
  const known = indexes.get(subject);
  if (known) return known;
  const index = new ObjectIndex([]);
  for (const [n, record] of subject.records.entries()) {
    index.put(record);
    if (n % RECORDS_A_STEP === 0) yield;
  }
  indexes.set(subject, index);
  return index;
}

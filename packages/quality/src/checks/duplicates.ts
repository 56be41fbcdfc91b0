import { byOrder, type Event, isPrediction, type LabelId, type Millis, quote } from '@touchline/model';
import type { Check, Finding } from './check.ts';

/** Two tags of one label that start no further apart may be the same thing. Predictions are nobody's tags. */
export const TWIN_MS: Millis = 1000;

/** It reports the later of each pair, so that removing all that it reports leaves one of each. */
export const nearDuplicates: Check = {
  id: 'near-duplicate',
  title: 'Near-duplicate',
  hint: true,
  *find({ records, taxonomy, clock }) {
    const byLabel = new Map<LabelId, { record: Event; at: Millis }[]>();
    for (const record of records) {
      if (record.kind !== 'event' || !record.time || record.label === undefined || isPrediction(record)) continue;
      const { id } = taxonomy.label(record.label);
      const tags = byLabel.get(id) ?? [];
      tags.push({ record, at: clock.position(record.time) });
      byLabel.set(id, tags);
    }
    const findings: Finding[] = [];
    for (const [label, tags] of byLabel) {
      yield;
      const name = quote(taxonomy.label(label).name);
      let last = -Infinity;
      for (const { record, at } of tags.sort((a, b) => a.at - b.at || byOrder(a.record, b.record))) {
        const when = at === last ? 'at the same time' : `${Math.ceil(at - last)} ms earlier`;
        if (at - last <= TWIN_MS) findings.push({ record, message: `${name} is also tagged ${when}` });
        last = at;
      }
    }
    return findings;
  },
};

import type { Reading } from '@touchline/formats';
import { clockOf, type Millis, type Sample, Taxonomy } from '@touchline/model';

/** No format moves an annotation's start by more than this. */
const NEAR_MS = 5001;

/** Each label's or caption's starts. */
function startsOf({ records }: Sample, taxonomy: Taxonomy): [string, Millis][] {
  const clock = clockOf(records);
  return records.flatMap((record): [string, Millis][] => {
    const label = (record.kind === 'event' || record.kind === 'marking') && record.label;
    const name = label ? taxonomy.label(label).name : 'text' in record ? record.text?.replace(/\s+/g, '') : undefined;
    return name === undefined ? [] : [[name, 'time' in record && record.time ? clock.position(record.time) : 0]];
  });
}

/** A quick test of whether a sample of the project could be the one that a file's sample was exported from. */
export function likenessTo(given: Sample, reading: Reading, taxonomy: Taxonomy): (own: Sample) => boolean {
  const wanted = startsOf(given, new Taxonomy(reading.project));
  return (own) => {
    const starts = Map.groupBy(startsOf(own, taxonomy), ([name]) => name);
    const near = wanted.filter(([name, at]) => starts.get(name)?.some(([, start]) => Math.abs(start - at) <= NEAR_MS));
    return near.length * 2 > wanted.length;
  };
}

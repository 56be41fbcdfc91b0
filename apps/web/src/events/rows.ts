import { displayJson, type Event, shownExtra, type Taxonomy } from '@touchline/model';
import { nameOf } from '../marks/describe.ts';
import type { Mark } from '../marks/mark.ts';

export interface Sorting {
  by: 'time' | 'label' | 'details';
  descending: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

export function attributeText(event: Event): string {
  return shownExtra(event)
    .map(([, json]) => displayJson(json))
    .join(' · ');
}

/** Ranks each distinct text once, since comparing texts is slow and a sample has few. */
function byText(events: readonly Event[], textOf: (event: Event) => string): (a: Event, b: Event) => number {
  const texts = new Map(events.map((event) => [event, textOf(event)]));
  const ranks = new Map([...new Set(texts.values())].sort(collator.compare).map((text, rank) => [text, rank]));
  const rankOf = (event: Event): number => ranks.get(texts.get(event) ?? '') ?? 0;
  return (a, b) => rankOf(a) - rankOf(b);
}

/** The table's rows. Events whose time cannot be read come first, where they are noticed; ties stay in time order. */
export function rowsOf(
  untimed: readonly Event[],
  marks: readonly Mark[],
  sorting: Sorting,
  taxonomy: Taxonomy,
): Event[] {
  const events = [...untimed];
  for (const { record } of marks) if (record.kind === 'event') events.push(record);
  const sign = sorting.descending ? -1 : 1;
  if (sorting.by === 'time') return sorting.descending ? events.reverse() : events;
  if (sorting.by === 'label') {
    const compare = byText(events, (event) => nameOf(event, taxonomy));
    return events.sort((a, b) => sign * compare(a, b));
  }
  const compare = byText(events, attributeText);
  return events.sort((a, b) => sign * ((a.confidence ?? -1) - (b.confidence ?? -1) || compare(a, b)));
}

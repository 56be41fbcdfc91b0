import {
  type Event,
  type Extra,
  NewEvent,
  parseWith,
  quote,
  type RecordId,
  storedName,
  type Taxonomy,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { type Operation, setExtra, update } from '../operations.ts';
import { clockOfTable } from '../views.ts';
import { addEvent, relabel, retime } from './events.ts';

/* Edits in OSL's own field names, for the REST API and the SDK. Any other key is an attribute of the event. */

const EventPatch = NewEvent.partial().extend({
  end_ms: NewEvent.shape.end_ms.nullable(),
  confidence_score: NewEvent.shape.confidence_score.nullable(),
});

/** Keys that are derived on the way out are passed over, so that an event that was read can be sent back. */
function attributesOf(
  editor: Editor,
  { categories }: Taxonomy,
  fields: Record<string, unknown>,
  held?: Extra,
): [key: string, json: string | undefined][] {
  const derived = clockOfTable(editor.table).origin === undefined ? ['touchline'] : ['touchline', 'timestamp_utc'];
  return Object.entries(fields)
    .filter(([key]) => !Object.hasOwn(NewEvent.shape, key) && !derived.includes(key))
    .map(([key, value]) => [storedName(categories.eventAttributes, key, held), JSON.stringify(value)]);
}

function checkRange(start: number, end: number | undefined): void {
  if (end !== undefined && end < start) {
    throw new UserError('invalid', `end_ms: ${end} is before position_ms, ${start}`);
  }
}

export function addOslEvent(editor: Editor, taxonomy: Taxonomy, fields: unknown): RecordId {
  const event = parseWith(NewEvent, fields);
  checkRange(event.position_ms, event.end_ms);
  const extra: Extra = attributesOf(editor, taxonomy, event).flatMap(([key, json]) =>
    json === undefined ? [] : [[key, json]],
  );
  return addEvent(editor, {
    label: taxonomy.labelId(event.head, event.label),
    time: clockOfTable(editor.table).time({ start: event.position_ms, end: event.end_ms }),
    confidence: event.confidence_score,
    extra: extra.length > 0 ? extra : undefined,
  });
}

function relabelling(event: Event, taxonomy: Taxonomy, head?: string, label?: string): Operation[] {
  if (head === undefined && label === undefined) return [];
  const now = event.label === undefined ? undefined : taxonomy.label(event.label);
  const [headName, name] = [head ?? now?.headName, label ?? now?.name];
  if (headName === undefined || name === undefined) throw new UserError('invalid', 'Give both head and label');
  return relabel(event, taxonomy.labelId(headName, name));
}

function retiming(editor: Editor, event: Event, position?: number, endMs?: number | null): Operation[] {
  if (position === undefined && endMs === undefined) return [];
  const clock = clockOfTable(editor.table);
  const now = event.time && clock.span(event.time);
  const start = position ?? now?.start;
  if (start === undefined) throw new UserError('invalid', 'This event has no time yet: give position_ms');
  // A range that is only moved keeps its length.
  const moved = now?.end === undefined ? undefined : now.end + start - now.start;
  const end = endMs === undefined ? moved : (endMs ?? undefined);
  checkRange(start, end);
  return retime(event, clock.time({ start, end }, event.time?.input));
}

/** `null` removes `end_ms` or `confidence_score`; `undefined` removes an attribute. */
export function updateOslEvent(editor: Editor, taxonomy: Taxonomy, id: RecordId, fields: unknown): void {
  const patch = parseWith(EventPatch, fields);
  const event = editor.table.get(id);
  if (event?.kind !== 'event') throw new UserError('not-found', `There is no event with the id ${quote(id)}`);
  const confidence = patch.confidence_score;
  editor.apply('Edit', [
    ...relabelling(event, taxonomy, patch.head, patch.label),
    ...retiming(editor, event, patch.position_ms, patch.end_ms),
    ...(confidence === undefined ? [] : [update(event, { confidence: confidence ?? undefined })]),
    ...attributesOf(editor, taxonomy, patch, event.extra).map(([key, json]) => setExtra(event, key, json)),
  ]);
}

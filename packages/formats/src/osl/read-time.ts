import type { Clock, Time } from '@touchline/model';
import { type Fields, instant, millis } from './fields.ts';

/** Takes `timestamp_utc` and the start; the end too, when `endKey` is given. What cannot be used stays in `fields`. */
export function takeTime(fields: Fields, clock: Clock, startKey: string, endKey?: string): Time | undefined {
  const hasStart = millis.read(fields.get(startKey) ?? null) !== undefined;
  const canHold = clock.origin !== undefined && instant.read(fields.get('timestamp_utc') ?? null) !== undefined;
  if (!hasStart && !canHold) {
    fields.need(startKey, millis);
    return undefined;
  }

  const utc = fields.take('timestamp_utc', instant);
  const start = fields.take(startKey, millis) ?? clock.position({ at: 0, utc });
  const given = endKey === undefined ? undefined : fields.peek(endKey, millis);
  if (endKey !== undefined && given !== undefined && given < start)
    fields.warn(endKey, `${given} is before the start, ${start}`);
  const end = endKey !== undefined && given !== undefined && given >= start ? fields.take(endKey, millis) : undefined;
  const time = clock.time({ start, end });
  return utc === undefined ? time : { ...time, utc };
}

/** A dense caption is a point at `position_ms`, or a segment from `start_ms` to `end_ms`. */
export function takeCaptionTime(fields: Fields, clock: Clock): Time | undefined {
  if (fields.has('position_ms') || !fields.has('start_ms')) return takeTime(fields, clock, 'position_ms');
  fields.expect('end_ms');
  const [start, end] = [fields.peek('start_ms', millis), fields.peek('end_ms', millis)];
  if (start === undefined || end === undefined) return undefined;
  if (end >= start) return takeTime(fields, clock, 'start_ms', 'end_ms');
  fields.warn('end_ms', `${end} is before the start, ${start}`);
  return undefined;
}

import * as z from 'zod';
import { RecordId } from './record.ts';
import { parseUtc } from './utc.ts';

/** Milliseconds. Edits make whole ones; an imported fraction is kept. */
export const Millis = z.number().min(-1e14).max(1e14);
export type Millis = number;

export const WholeMillis = Millis.int();

/** The rate at which frames are counted where neither the file nor the dataset gives one. */
export const ASSUMED_FPS = 25;

export const UtcText = z.string().refine((text) => parseUtc(text) !== undefined, 'is not an ISO date and time');

/**
 * When an annotation happens, in the time of the input it was made on: milliseconds from that file's first picture.
 * It therefore stays on its picture when the sample's zero moves. One field, so that start and end always agree.
 */
export const Time = z
  .strictObject({
    input: RecordId.optional(),
    at: Millis,
    end: Millis.optional(),
    /** Set only for an annotation imported with its own `timestamp_utc`, which then wins over `at`. */
    utc: UtcText.optional(),
  })
  .refine((time) => time.end === undefined || time.end >= time.at, 'ends before it starts');
export type Time = z.infer<typeof Time>;

/** A point or a range on a sample's clock. */
export interface Span {
  start: Millis;
  end?: Millis;
}

/** `12:04.360`, or `1:02:04.360` from the first hour. */
export function formatTime(ms: Millis): string {
  const whole = Math.round(Math.abs(ms));
  const pad = (value: number, width: number): string => String(Math.floor(value)).padStart(width, '0');
  const hours = whole >= 3_600_000 ? `${Math.floor(whole / 3_600_000)}:` : '';
  const sign = ms < 0 && whole > 0 ? '-' : '';
  return `${sign}${hours}${pad((whole / 60_000) % 60, 2)}:${pad((whole / 1000) % 60, 2)}.${pad(whole % 1000, 3)}`;
}

export function formatSpan({ start, end }: Span): string {
  return end === undefined ? formatTime(start) : `${formatTime(start)} – ${formatTime(end)}`;
}

/** Reads `ss.fff`, `mm:ss.fff` or `hh:mm:ss.fff` as a person types it. */
export function parseTime(text: string): Millis | undefined {
  const match = /^(-)?(\d{1,9}(?::[0-5]?\d){0,2})(?:[.,](\d+))?$/.exec(text.trim());
  if (!match?.[2]) return undefined;
  const seconds = match[2].split(':').reduce((total, part) => total * 60 + Number(part), 0);
  const ms = seconds * 1000 + Math.round(Number(`0.${match[3] ?? 0}`) * 1000);
  return match[1] && ms > 0 ? -ms : ms;
}

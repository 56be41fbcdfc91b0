import { formatTime, type Millis } from '@touchline/model';
import { type DecimalMark, plainNumber, tidy } from './numbers.ts';

export const TIME_UNITS = ['ms', 's', 'min', 'frames', 'clock'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

/** What a bare number means. Among `clock` times it is seconds. */
export interface TimeScale {
  unit: TimeUnit;
  fps?: number;
  mark?: DecimalMark;
}

export const SECONDS: TimeScale = { unit: 's' };

const MAX_MILLIS = 1e13;
const CLOCK = /^([+-])?(?:0 days? )?(\d+(?::[0-5]?\d){1,2})(?:[.,](\d+))?$/;
const TIMECODE = /^(\d+):([0-5]\d):([0-5]\d)([:;])(\d{1,3})$/;
const AMOUNT = String.raw`(\d+(?:[.,]\d+)?) ?`;
const SPELLED = new RegExp(
  `^(?:PT)?(?:${AMOUNT}(?:h|hrs?|hours?) ?)?(?:${AMOUNT}(?:m|mins?|minutes?|['’′]) ?)?` +
    `(?:${AMOUNT}(?:s|secs?|seconds?|["”]|''|′′) ?)?(?:${AMOUNT}(?:ms|msec|milliseconds?))?$`,
  'i',
);

export function isTimecode(text: string): boolean {
  return TIMECODE.test(tidy(text));
}

/** `hh:mm:ss:ff` counts whole frames a second. With `;` it skips numbers each minute but the tenth, to keep up. */
function timecodeOf(text: string, fps: number | undefined): Millis | undefined {
  const [, hours, minutes, seconds, separator, frame] = TIMECODE.exec(text) ?? [];
  if (frame === undefined || fps === undefined || Number(frame) >= Math.round(fps)) return undefined;
  const allMinutes = Number(hours) * 60 + Number(minutes);
  const skipping = separator === ';' && !Number.isInteger(fps);
  const skipped = skipping ? Math.round(fps / 15) * (allMinutes - Math.floor(allMinutes / 10)) : 0;
  return (((allMinutes * 60 + Number(seconds)) * Math.round(fps) + Number(frame) - skipped) * 1000) / fps;
}

function clockOf(text: string): Millis | undefined {
  const [, sign, whole, fraction = '0'] = CLOCK.exec(text) ?? [];
  const seconds = whole?.split(':').reduce((total, part) => total * 60 + Number(part), 0);
  return seconds === undefined ? undefined : (sign === '-' ? -1 : 1) * (seconds * 1000 + Number(`0.${fraction}e3`));
}

function spelledOf(text: string): Millis | undefined {
  const parts = /\d/.test(text) ? SPELLED.exec(text)?.slice(1) : undefined;
  const sizes = [3_600_000, 60_000, 1000, 1];
  return parts?.reduce((total, part = '0', index) => total + Number(part.replace(',', '.')) * (sizes[index] ?? 0), 0);
}

function millisPer({ unit, fps }: TimeScale): number {
  return { ms: 1, s: 1000, clock: 1000, min: 60_000, frames: 1000 / (fps ?? Number.NaN) }[unit];
}

/** The one place where a written time becomes milliseconds, rounded unless it was in milliseconds already. */
export function readTime(written: string, scale: TimeScale): Millis | undefined {
  const text = tidy(written);
  const number = plainNumber(text, scale.mark ?? '.');
  const exact =
    number === undefined
      ? (clockOf(text) ?? timecodeOf(text, scale.fps) ?? spelledOf(text))
      : Number(number) * millisPer(scale);
  if (exact === undefined || !(Math.abs(exact) <= MAX_MILLIS)) return undefined;
  // 1.0005 s is 1000.4999… ms in binary, and should round up all the same.
  return (number !== undefined && scale.unit === 'ms' ? exact : Math.round(Number(exact.toPrecision(15)))) + 0;
}

/** The shortest text that reads as this time again. */
export function writeTime(ms: Millis, scale: TimeScale): string {
  if (scale.unit === 'ms') return String(ms);
  if (scale.unit === 'clock') return formatTime(ms);
  const amount = ms / millisPer(scale);
  for (let digits = 0; digits < 6; digits++) {
    if (readTime(amount.toFixed(digits), { ...scale, mark: '.' }) === ms) return amount.toFixed(digits);
  }
  return String(Number(amount.toFixed(6)));
}

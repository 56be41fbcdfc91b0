import { formatTime, type Millis } from '@touchline/model';
import { Keeper } from '../hub/kept.ts';
import { readTime, SECONDS } from '../intake/times.ts';

export const keeper: Keeper = new Keeper('vtt');

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: '\u00a0',
  lrm: '\u200e',
  rlm: '\u200f',
};
const TAG = /<\/?(?:[ibuvc]|ruby|rt|lang|font)(?:[.\s][^<>]*)?>|<\d[\d:.]+>|\{\\an\d\}/gi;

/** What a viewer reads: without tags, and with entities as their characters. */
export function plainText(payload: string): string {
  return payload.replace(TAG, '').replace(/&(?:([a-z]+)|#(\d{1,7}|x[\da-f]{1,6}));/gi, (whole, name = '', code) => {
    const point = Number(`0${code}`);
    if (code !== undefined) return point <= 0x10ffff ? String.fromCodePoint(point).toWellFormed() : whole;
    return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? whole) : whole;
  });
}

/** A blank line would end the cue, so its line break is written as an entity. */
export function payloadOf(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return escaped
    .replace(/\r\n?/g, '\n')
    .replace(/^\s|\s$|\n(?=\s)|[^\S\n](?=\n)/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** SRT has a bare `<` or `&` between its tags, where a WebVTT player would take it for markup. */
export function payloadOfSrt(payload: string): string {
  const marks = new RegExp(`(${TAG.source}|&#?\\w+;)|[<>&]`, 'gi');
  return payload.replace(marks, (mark, markup) => markup ?? payloadOf(mark));
}

export function readStamp(text: string): Millis | undefined {
  // Some tools put a colon before the milliseconds.
  const ms = readTime(text.replace(/^(\d+:\d\d:\d\d):(\d{3})$/, '$1.$2'), SECONDS);
  // No cue may be before 0, so such a time is a flaw, to be kept as it came.
  return ms !== undefined && ms >= 0 ? ms : undefined;
}

export function writeStamp(ms: Millis): string {
  const [clock, rounded] = [formatTime(ms), Math.round(ms)];
  return rounded >= 3_600_000 ? clock.padStart('00:00:00.000'.length, '0') : `00:${clock}`;
}

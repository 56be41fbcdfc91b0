import { quote } from '@touchline/model';
import { refuse } from './cloud.ts';

const MAX_HEADER_BYTES = 1 << 20;

export interface Header {
  /** The words of each line, up to and with the last. */
  lines: string[][];
  /** What follows it. */
  body: Uint8Array;
}

export function linesOf(bytes: Uint8Array): string[] {
  return new TextDecoder().decode(bytes).split(/\r\n?|\n/);
}

/** The lines of text before a file's points. `last` is the first word of the last of them. */
export function readHeader(bytes: Uint8Array, last: string): Header {
  const lines: string[][] = [];
  const decoder = new TextDecoder();
  const end = Math.min(bytes.length, MAX_HEADER_BYTES);
  let pairs = false;
  for (let [from, at] = [0, 0]; at <= end; at++) {
    if (at < bytes.length && bytes[at] !== 10 && bytes[at] !== 13) continue;
    const words = decoder.decode(bytes.subarray(from, at)).trim().split(/\s+/);
    const done = words[0]?.toLowerCase() === last.toLowerCase();
    const paired = bytes[at] === 13 && bytes[at + 1] === 10;
    // After a header whose lines end in a bare return, a line feed is the first byte of a point.
    if (paired && (pairs || !done)) at++;
    pairs ||= paired;
    lines.push(words);
    from = at + 1;
    if (done) return { lines, body: bytes.subarray(from) };
  }
  return refuse(`its header has no line ${quote(last)}, so it is cut off or damaged; copy the file again`);
}

export function wholeNumber(word: string | undefined, what: string): number {
  return /^\d{1,15}$/.test(word ?? '')
    ? Number(word)
    : refuse(`its header gives ${what} as ${quote(word ?? '')}, which is not a whole number`);
}

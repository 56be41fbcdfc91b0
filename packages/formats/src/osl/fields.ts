import { type Extra, type JsonText, Millis, parseUtc } from '@touchline/model';
import { printCompact } from '../json/print.ts';
import { ExactNumber, type Json, type JsonObject } from '../json/value.ts';
import type { Note } from '../notes.ts';

/** How to read one kind of value, and what to say when it is something else. */
export interface Reader<T> {
  read(value: Json): T | undefined;
  expected: string;
}

const DECIMAL = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const MAX_MILLIS = Millis.maxValue ?? Number.MAX_SAFE_INTEGER;

function numberOf(value: Json): number | undefined {
  const text = value instanceof ExactNumber ? value.text : value;
  const number = typeof text === 'string' && DECIMAL.test(text) ? Number(text) : text;
  return typeof number === 'number' && Number.isFinite(number) ? number + 0 : undefined;
}

function numberReader(expected: string, accept: (value: number) => boolean): Reader<number> {
  const read = (value: Json): number | undefined => {
    const number = numberOf(value);
    return number !== undefined && accept(number) ? number : undefined;
  };
  return { read, expected };
}

export function textOf(value: Json): string | undefined {
  if (value instanceof ExactNumber) return value.text;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export const score = numberReader('a number', () => true);
export const rate = numberReader('a frame rate; use a number above 0, such as 25', (value) => value > 0);
export const millis = numberReader(
  'a time; use milliseconds, such as 12300',
  (value) => Math.abs(value) <= MAX_MILLIS / 10,
);
/** Names may be numbers, as class indexes often are. They go out as numbers again. */
export const name: Reader<string> = { read: textOf, expected: 'a name; use text in double quotes' };
export const prose: Reader<string> = {
  read: (value) => {
    const text = textOf(value);
    return text?.isWellFormed() ? text : undefined;
  },
  expected: 'readable text',
};
export const instant: Reader<string> = {
  read: (value) => (typeof value === 'string' && parseUtc(value) !== undefined ? value : undefined),
  expected: 'a date and time; use the form 2026-05-19 18:00:02.500',
};
export const list: Reader<Json[]> = { read: (value) => (Array.isArray(value) ? value : undefined), expected: 'a list' };
export const object: Reader<JsonObject> = {
  read: (value) => (value instanceof Map ? value : undefined),
  expected: 'an object',
};

export function preview(value: Json): string {
  const text = printCompact(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

export function placeOf(parent: string, key: string): string {
  if (!/^[A-Za-z_]\w*$/.test(key)) return `${parent}[${JSON.stringify(key)}]`;
  return parent === '' ? key : `${parent}.${key}`;
}

/** How a value was written, when writing what it was read as would give something else. */
export function spellingOf(value: Json, readAs: unknown): JsonText | undefined {
  if (value instanceof ExactNumber) return value.text;
  return typeof value === 'number' && typeof readAs === 'string' ? readAs : undefined;
}

interface NoteSink {
  push(note: Note): unknown;
}

export interface Leftovers {
  extra?: Extra;
  spelling?: Extra;
  lacks?: string[];
}

/** One JSON object being read. Keys are taken out as they are understood, and all that is left travels as it came. */
export class Fields {
  readonly place: string;
  /** What has not been taken yet. */
  readonly rest: JsonObject;
  readonly #notes: NoteSink;
  #spelling: [string, JsonText][] | undefined;
  #lacks: string[] | undefined;

  constructor(source: JsonObject, place: string, notes: NoteSink) {
    this.rest = source;
    this.place = place;
    this.#notes = notes;
  }

  /** Every key has been taken, and there are no leftovers of any kind. */
  get exhausted(): boolean {
    return this.rest.size === 0 && !this.#spelling && !this.#lacks;
  }

  /** To try reading with, while this one keeps every key. */
  copy(): Fields {
    return new Fields(new Map(this.rest), this.place, this.#notes);
  }

  has(key: string): boolean {
    return this.rest.has(key);
  }

  get(key: string): Json | undefined {
    return this.rest.get(key);
  }

  drop(key: string): void {
    this.rest.delete(key);
  }

  /** Reads without taking, for values that are only of use together with another. */
  peek<T>(key: string, reader: Reader<T>): T | undefined {
    return this.#read(key, this.rest.get(key), reader);
  }

  #read<T>(key: string, value: Json | undefined, reader: Reader<T>): T | undefined {
    if (value === undefined) return undefined;
    const read = reader.read(value);
    if (read === undefined) this.warn(key, `${preview(value)} is not ${reader.expected}`);
    return read;
  }

  /** A value that cannot be read is warned about, and stays. */
  take<T>(key: string, reader: Reader<T>): T | undefined {
    const value = this.rest.get(key);
    const read = this.#read(key, value, reader);
    if (read === undefined) return undefined;
    const spelling = spellingOf(value ?? null, read);
    if (spelling !== undefined) this.#spelling = [...(this.#spelling ?? []), [key, spelling]];
    this.rest.delete(key);
    return read;
  }

  need<T>(key: string, reader: Reader<T>): T | undefined {
    this.expect(key);
    return this.take(key, reader);
  }

  expect(key: string): void {
    if (!this.has(key)) this.warn(key, 'is missing');
  }

  /** For a list that is written even when empty, unless the file left it out. */
  takeList(key: string): Json[] {
    if (!this.has(key)) this.#lacks = [...(this.#lacks ?? []), key];
    return this.take(key, list) ?? [];
  }

  warn(key: string, message: string): void {
    this.#notes.push({ place: placeOf(this.place, key), message });
  }

  leftovers(): Leftovers {
    const extra =
      this.rest.size > 0 ? Array.from(this.rest, ([key, value]) => [key, printCompact(value)] as const) : undefined;
    return { extra, spelling: this.#spelling, lacks: this.#lacks };
  }
}

import { DEFAULT_LIMITS, type Extra, type JsonText } from '@touchline/model';
import { parseJson, parseStored } from './parse.ts';
import { printCompact, printIndented } from './print.ts';
import { isObject } from './value.ts';

/* For editing JSON as text. `JSON.parse` would round large integers, turn `1.0` into `1` and reorder keys. */

/** What a person typed, compacted. `place` names it in the error. */
export function readJsonText(text: string, place: string): JsonText {
  return printCompact(parseJson(text, { file: place, notes: [], limits: DEFAULT_LIMITS }));
}

/** An object's keys and values; undefined for any other value. */
export function splitJsonObject(json: JsonText): Extra | undefined {
  const value = parseStored(json);
  return isObject(value) ? Array.from(value, ([key, item]) => [key, printCompact(item)]) : undefined;
}

export function joinJsonObject(entries: Extra): JsonText {
  return `{${entries.map(([key, json]) => `${JSON.stringify(key)}:${json}`).join(',')}}`;
}

/** A list's items; undefined for any other value. */
export function splitJsonList(json: JsonText): JsonText[] | undefined {
  const value = parseStored(json);
  return Array.isArray(value) ? value.map((item) => printCompact(item)) : undefined;
}

export function indentJsonText(json: JsonText): string {
  return printIndented(parseStored(json));
}

import { printCompact } from '../json/print.ts';
import { ExactNumber, isObject, type Json, type JsonObject } from '../json/value.ts';
import { textOf } from '../osl/fields.ts';

/** An object of the entries that have a value. */
export function objectOf(entries: Record<string, Json | undefined>): JsonObject {
  return new Map(Object.entries(entries).filter((entry): entry is [string, Json] => entry[1] !== undefined));
}

export function listIn(object: JsonObject | undefined, key: string): Json[] {
  const value = object?.get(key);
  return Array.isArray(value) ? value : [];
}

export function objectIn(object: Json | undefined, key: string): JsonObject | undefined {
  const value = isObject(object) ? object.get(key) : undefined;
  return isObject(value) ? value : undefined;
}

export function textIn(object: Json | undefined, key: string): string | undefined {
  return isObject(object) ? textOf(object.get(key) ?? null) : undefined;
}

/** Only what is a number in the JSON: a time that is text was unreadable when it came. */
export function numberIn(object: Json | undefined, key: string): number | undefined {
  const value = isObject(object) ? object.get(key) : undefined;
  const number = value instanceof ExactNumber ? Number(value.text) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function append(object: JsonObject, key: string, item: Json): void {
  const list = listIn(object, key);
  list.push(item);
  object.set(key, list);
}

export function without(object: JsonObject, keys: readonly string[]): JsonObject {
  return new Map([...object].filter(([key]) => !keys.includes(key)));
}

/** Any value for a format that has only text. */
export function asText(value: Json | undefined): string {
  return value === undefined || value === null ? '' : (textOf(value) ?? printCompact(value));
}

/** A number, digit for digit, where the text is one in JSON. `007` stays text. */
export function numberOrText(text: string): Json {
  if (!/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d{1,2})?$/.test(text)) return text;
  return String(Number(text)) === text ? Number(text) : new ExactNumber(text);
}

const OSL_KEYS = 'head|label|labels|position_ms|start_ms|end_ms|timestamp_utc|confidence_score|touchline';

/** A file's own name for something, as an attribute. One that OSL or the format has a use for gets a `_` in front. */
export function attributeKey(name: string, ...reserved: string[]): string {
  return new RegExp(`^_*(?:${[OSL_KEYS, ...reserved].join('|')})$`).test(name) ? `_${name}` : name;
}

export function attributeName(key: string, ...reserved: string[]): string {
  return key.startsWith('_') && attributeKey(key, ...reserved) !== key ? key.slice(1) : key;
}

const OWN_KEYS = ['head', 'label', 'position_ms', 'start_ms', 'end_ms', 'confidence_score', 'touchline'];

/** What an annotation has besides its label, its time and its confidence. */
export function attributesOf(entry: JsonObject): JsonObject {
  return without(entry, OWN_KEYS);
}

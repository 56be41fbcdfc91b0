import { type AnyRecord, extraOf } from '@touchline/model';
import { parseStored } from '../json/parse.ts';
import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject, setBeside } from '../json/value.ts';

/** A value as the file spelled it, for as long as it is the same value. */
export function spelled(record: AnyRecord, key: string, value: Json): Json {
  const text = record.spelling?.find(([name]) => name === key)?.[1];
  if (text === undefined || (value !== text && value !== Number(text))) return value;
  return parseStored(text);
}

function isEmpty(value: Json[] | JsonObject): boolean {
  return (Array.isArray(value) ? value.length : value.size) === 0;
}

/** One JSON object being written from a record: what the model knows first, then what the record carries along. */
export class Entry {
  readonly #record: AnyRecord;
  readonly #object: JsonObject = new Map();

  constructor(record: AnyRecord) {
    this.#record = record;
  }

  put(key: string, value: Json | undefined): this {
    if (value !== undefined) this.#object.set(key, spelled(this.#record, key, value));
    return this;
  }

  /** Left out when empty. */
  putBlock(key: string, value: Json[] | JsonObject): this {
    return isEmpty(value) ? this : this.put(key, value);
  }

  /** Written even when empty, unless the file left it out or had something unreadable there. */
  putList(key: string, value: Json[] | JsonObject): this {
    const record = this.#record;
    const absent = record.raw !== undefined || record.lacks?.includes(key) || extraOf(record, key) !== undefined;
    return absent ? this.putBlock(key, value) : this.put(key, value);
  }

  putConfidence(): this {
    const record = this.#record;
    if (!('confidence' in record)) return this;
    return this.put(
      'modelOutput' in record && record.modelOutput ? 'confidence' : 'confidence_score',
      record.confidence,
    );
  }

  /** An unreadable value whose key has since got a real one moves aside, to `key__unreadable`. */
  finish(withId = false): Json {
    const { extra, raw, id } = this.#record;
    const object = this.#object;
    if (raw !== undefined && object.size === 0 && !extra?.length) return parseStored(raw);
    if (raw !== undefined) object.set('unreadable', parseStored(raw));
    for (const [key, json] of extra ?? []) {
      const known = object.get(key);
      if (known === undefined) object.set(key, parseStored(json));
      else if (!['[]', printCompact(known)].includes(json)) setBeside(object, `${key}__unreadable`, parseStored(json));
    }
    if (withId) {
      const kept = object.get('touchline');
      if (kept !== undefined && !isObject(kept)) setBeside(object, 'touchline__unreadable', kept);
      object.set('touchline', new Map(isObject(kept) ? kept : []).set('id', id));
    }
    return object;
  }
}

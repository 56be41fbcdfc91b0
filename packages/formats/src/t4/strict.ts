import { quote } from '@touchline/model';
import { ExactNumber, isObject, type Json, type JsonObject } from '../json/value.ts';
import { score, textOf } from '../osl/fields.ts';
import { flag } from '../osl/objects/values.ts';
import type { Columns, ValueType } from './schema.ts';

/* The devkit refuses much that we read. A value that cannot be mended goes out as it came. */

type Report = (repair: string) => void;

/** nuScenes' name for it. */
const RENAMED = new Map([['date_captured', 'data_captured']]);
const WHOLE = /^-?\d+$/;

function asFloat(value: Json): Json {
  const number = score.read(value);
  if (number === undefined) return value;
  const text = value instanceof ExactNumber ? value.text : String(number);
  return new ExactNumber(WHOLE.test(text) ? `${text}.0` : text);
}

function asInt(value: Json, place: string, report: Report): Json {
  const number = score.read(value);
  if (number === undefined || (value instanceof ExactNumber && WHOLE.test(value.text))) return value;
  if (!Number.isInteger(number)) report(`fractions in ${place}, which are rounded`);
  return Number.isSafeInteger(Math.round(number)) ? Math.round(number) + 0 : new ExactNumber(BigInt(number).toString());
}

function strictValue(value: Json, type: ValueType, place: string, report: Report): Json {
  if (type === 'any' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => strictValue(item, type, place, report));
  if (type === 'float') return asFloat(value);
  if (type === 'int') return asInt(value, place, report);
  if (type === 'text') return textOf(value) ?? value;
  if (type === 'bool') return flag.read(value) ?? value;
  return isObject(value) ? strictRow(value, type, place, report) : value;
}

/** A row with the keys and the types that its table has, in the order in which it had them. */
export function strictRow(row: JsonObject, columns: Columns, table: string, report: Report): JsonObject {
  const strict: JsonObject = new Map();
  for (const [given, value] of row) {
    const renamed = RENAMED.get(given);
    const key = renamed !== undefined && !row.has(renamed) ? renamed : given;
    const column = Object.hasOwn(columns, key) ? columns[key] : undefined;
    if (!column) report(`the key ${quote(given)} in ${table}, which T4 does not have`);
    else if (value !== null || column.fallback === undefined) {
      if (key !== given) report(`the name ${given} in ${table}, which becomes ${key}`);
      strict.set(key, strictValue(value, column.type, `${table}.${key}`, report));
    }
  }
  for (const [key, { type, fallback }] of Object.entries(columns)) {
    if (fallback === undefined || strict.has(key)) continue;
    report(`gaps in ${table}.${key}, which get a default`);
    strict.set(key, strictValue(fallback, type, key, report));
  }
  return strict;
}

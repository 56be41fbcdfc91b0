import * as z from 'zod';
import { common, type Extra, type JsonText, withExtra } from '../record.ts';

/* What is shared by the records that are laid over a list which a file gave: attribute definitions and warning rules. */

export const overlay = {
  ...common,
  /** It stands by itself. Otherwise it only changes an entry of the list. */
  added: z.literal(true).optional(),
  /** It is taken out of the list. `deleted` only takes back what this record says. */
  dropped: z.literal(true).optional(),
};

/** The items of a list, or an object's keys and values in turn, each exactly as it is written. */
export function jsonParts(json: JsonText | undefined, opening: '[' | '{'): JsonText[] {
  if (json?.[0] !== opening) return [];
  const parts: JsonText[] = [];
  let depth = 0;
  let start = 1;
  for (const { 0: token, index } of json.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{},:]/g)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth > 1 || (depth === 1 && token !== ',' && token !== ':')) continue;
    parts.push(json.slice(start, index).trim());
    start = index + 1;
  }
  return parts.filter(Boolean);
}

/** An object's keys with their values as they are written. */
export function jsonFields(json: JsonText): Extra {
  const parts = jsonParts(json, '{');
  return parts.flatMap((part, n): Extra => (n % 2 ? [[JSON.parse(parts[n - 1] ?? '""'), part]] : []));
}

export function jsonObject(fields: Extra): JsonText {
  return `{${fields.map(([field, value]) => `${JSON.stringify(field)}:${value}`).join()}}`;
}

/** `null` among the changes removes a field. */
export function withFields(fields: Extra, changes: Extra = []): Extra {
  return changes.reduce((all, [field, json]) => withExtra(all, field, json === 'null' ? undefined : json), fields);
}

import type { JsonText } from '@touchline/model';
import { ExactNumber, isObject, type Json } from './value.ts';

function print(value: Json, newline: string, step: string): string {
  if (value instanceof ExactNumber) return value.text;
  const inner = newline + step;
  const parts: string[] = [];
  if (Array.isArray(value)) {
    for (const item of value) parts.push(print(item, inner, step));
    return parts.length === 0 ? '[]' : `[${inner}${parts.join(`,${inner}`)}${newline}]`;
  }
  if (!isObject(value)) return JSON.stringify(value);
  const colon = step === '' ? ':' : ': ';
  for (const [key, item] of value) parts.push(JSON.stringify(key) + colon + print(item, inner, step));
  return parts.length === 0 ? '{}' : `{${inner}${parts.join(`,${inner}`)}${newline}}`;
}

export function printCompact(value: Json): JsonText {
  return print(value, '', '');
}

/** Two-space indent, non-ASCII as itself. `depth` is how deep the value stands in its file. */
export function printIndented(value: Json, depth = 0): string {
  return print(value, `\n${'  '.repeat(depth)}`, '  ');
}

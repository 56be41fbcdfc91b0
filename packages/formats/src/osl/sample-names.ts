import { quote } from '@touchline/model';
import { isObject, type Json } from '../json/value.ts';
import type { Note } from '../notes.ts';
import { textOf } from './fields.ts';

/** A sample's id, if the value can serve as one. No database keeps a NUL or half a surrogate pair in text. */
export function usableName(value: Json | undefined): string | undefined {
  const text = textOf(value ?? null);
  return text?.trim() && text.isWellFormed() && !text.includes('\0') ? text : undefined;
}

/** Unique ids: a missing one becomes the sample's `name`, else `sample_<n>`, and repeats get `__2`, `__3`. */
export function nameSamples(data: readonly Json[], notes: Note[]): string[] {
  const given = data.map((entry) => (isObject(entry) ? usableName(entry.get('id')) : undefined));
  // An id that the file gives is never taken by one that we make up.
  const taken = new Set(given);
  const seen = new Set<string>();
  const repeats = new Map<string, number>();
  return data.map((entry, index) => {
    const own = given[index];
    if (own !== undefined && !seen.has(own)) {
      seen.add(own);
      return own;
    }
    const base = own ?? (isObject(entry) ? usableName(entry.get('name')) : undefined) ?? `sample_${index + 1}`;
    let name = base;
    while (taken.has(name)) {
      repeats.set(base, (repeats.get(base) ?? 1) + 1);
      name = `${base}__${repeats.get(base)}`;
    }
    taken.add(name);
    if (own !== undefined) {
      notes.push({ place: `data[${index}].id`, message: `${quote(own)} is taken; this sample becomes ${quote(name)}` });
    }
    return name;
  });
}

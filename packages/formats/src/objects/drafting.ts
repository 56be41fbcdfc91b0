import { Categories } from '@touchline/model';
import type { Draft } from '../hub/draft.ts';
import { objectOf } from '../hub/values.ts';
import type { Source } from '../intake/source.ts';
import { parseStored } from '../json/parse.ts';
import { printCompact } from '../json/print.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { Fields } from '../osl/fields.ts';
import { putObjects } from '../osl/objects/block.ts';
import { takeCategoryList } from '../osl/objects/categories.ts';
import { usableName } from '../osl/sample-names.ts';

/* What the readers of BURST and Segments.ai share in drafting OSL. */

/** Moves a file's `categories` to the draft, unless there are none, and returns them. */
export function draftCategories(holder: JsonObject, place: string, source: Source, draft: Draft): Categories {
  const categories = holder.get('categories');
  if (categories === undefined || categories === null) return new Categories([]);
  const trial = objectOf({ categories: parseStored(printCompact(categories)) });
  const read = takeCategoryList(new Fields(trial, place, source.notes), source.notes);
  if (Array.isArray(categories) && categories.length > 0) {
    holder.delete('categories');
    putObjects(draft.root, { categories });
  }
  return new Categories(read);
}

/** The first of the names that no sample has yet, or else the last with a number. */
export function freeName(draft: Draft, ...names: (Json | undefined)[]): string {
  const usable = names.flatMap((name) => usableName(name) ?? []);
  const base = usable.at(-1) ?? `sample_${draft.samples.length + 1}`;
  let name = usable.find((one) => !draft.find(one)) ?? base;
  for (let n = 2; draft.find(name); n++) name = `${base}__${n}`;
  return name;
}

/** Fields whose warnings also say what they are about, such as `sequence "a", frame 3, track 7`. */
export function fieldsAbout(entry: JsonObject, place: string, subject: string, source: Source): Fields {
  return new Fields(entry, place, { push: (note) => source.warn(note.place, `${subject}: ${note.message}`) });
}

import type { Extra, JsonText } from '@touchline/model';
import { parseStored } from '../../json/parse.ts';
import { joinJsonObject } from '../../json/text.ts';
import { isObject, type Json, type JsonObject, setBeside } from '../../json/value.ts';
import type { Note } from '../../notes.ts';
import { Fields, list, object, placeOf, preview } from '../fields.ts';

/* `touchline.objects`, on the root and on a sample. Whatever in it cannot be read stays there, and goes out again. */

/** Only a block with shapes on point clouds is of the second, so that earlier releases go on showing all others. */
export const [FLAT_VERSION, SPATIAL_VERSION] = [1, 2];

export function objectsIn(holder: Pick<JsonObject, 'get'>): JsonObject | undefined {
  const own = holder.get('touchline');
  const block = isObject(own) ? own.get('objects') : undefined;
  return isObject(block) ? block : undefined;
}

export function versionOf(block: Pick<JsonObject, 'get'>): number | undefined {
  const version = block.get('version');
  return version === undefined ? undefined : Number(preview(version).replaceAll('"', ''));
}

function isKnownVersion(block: JsonObject): boolean {
  return [undefined, FLAT_VERSION, SPATIAL_VERSION].includes(versionOf(block));
}

/** Lets `read` take from the block, and removes the block if that leaves nothing. */
export function takeObjects(holder: Fields, notes: Note[], read: (block: Fields) => void): void {
  const own = holder.get('touchline');
  if (!isObject(own)) return;
  const outer = new Fields(own, placeOf(holder.place, 'touchline'), notes);
  const block = outer.peek('objects', object);
  if (!block) return;
  const fields = new Fields(block, placeOf(outer.place, 'objects'), notes);
  if (!isKnownVersion(block)) {
    fields.warn('version', 'is not 1 or 2, so these objects are kept but not shown; use a newer Touchline');
    return;
  }
  read(fields);
  if ([...block.keys()].some((key) => key !== 'version')) return;
  own.delete('objects');
  if (own.size === 0) holder.drop('touchline');
}

/** Takes the entries of a list that `read` accepts. The others stay. */
export function takeEach(
  holder: Fields,
  key: string,
  notes: Note[],
  read: (fields: Fields, entry: JsonObject) => boolean,
): void {
  const entries = holder.peek(key, list);
  if (!entries) return;
  let left = 0;
  for (const [index, entry] of entries.entries()) {
    const place = `${placeOf(holder.place, key)}[${index}]`;
    if (!isObject(entry)) notes.push({ place, message: `${preview(entry)} is not an object` });
    if (!isObject(entry) || !read(new Fields(entry, place, notes), entry)) entries[left++] = entry;
  }
  entries.length = left;
  if (left === 0) holder.drop(key);
}

/** Sets the keys that have something in them. Entries that could not be read follow ours. */
export function putBlocks(target: JsonObject, blocks: Record<string, Json[] | JsonObject>): void {
  for (const [key, value] of Object.entries(blocks)) {
    if ((Array.isArray(value) ? value.length : value.size) === 0) continue;
    const kept = target.get(key);
    target.delete(key);
    const joins = Array.isArray(kept) && Array.isArray(value);
    target.set(key, joins ? [...value, ...kept] : value);
    if (kept !== undefined && !joins) setBeside(target, `${key}__unreadable`, kept);
  }
}

/** The `touchline` object of something being written, made if it is missing. */
export function ownKeyOf(holder: JsonObject): JsonObject {
  const own = holder.get('touchline');
  if (isObject(own)) return own;
  const made: JsonObject = new Map();
  holder.set('touchline', made);
  if (own !== undefined) setBeside(holder, 'touchline__unreadable', own);
  return made;
}

export function putObjects(holder: JsonObject, blocks: Record<string, Json[] | JsonObject>, spatial = false): void {
  const kept = objectsIn(holder);
  const usable = kept && isKnownVersion(kept) ? kept : undefined;
  const block = new Map<string, Json>([['version', FLAT_VERSION], ...(usable ?? [])]);
  if (spatial) block.set('version', SPATIAL_VERSION);
  putBlocks(block, blocks);
  if (block.size === 1) return;
  const own = ownKeyOf(holder);
  const other = usable ? undefined : own.get('objects');
  own.set('objects', block);
  if (other !== undefined) setBeside(own, 'objects__unreadable', other);
}

export function objectOfExtra(extra: Extra | undefined): JsonObject {
  return new Map(extra?.map(([key, json]) => [key, parseStored(json)]));
}

/** What is left of an entry, as a record's `source`. */
export function sourceOf(fields: Fields): { source?: JsonText; spelling?: Extra } {
  const { extra, spelling } = fields.leftovers();
  return { source: extra && joinJsonObject(extra), spelling };
}

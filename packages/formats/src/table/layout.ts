import { Keeper } from '../hub/kept.ts';
import { attributeKey, listIn, numberIn, objectOf, textIn } from '../hub/values.ts';
import { TIME_UNITS, type TimeScale } from '../intake/times.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import type { Mapping } from './mapping.ts';
import { FIELDS, type Field } from './names.ts';

export const keeper: Keeper = new Keeper('csv');

/** What a row is, and the block of a sample that it goes to. In the order of an export. */
export const BLOCKS = {
  classification: 'labels',
  event: 'events',
  caption: 'captions',
  dense_caption: 'dense_captions',
} as const;
export type Kind = keyof typeof BLOCKS;
export const KINDS = ['classification', 'event', 'caption', 'dense_caption'] as const satisfies Kind[];

/** A column holds a field or an attribute. */
export interface Column {
  name: string;
  field?: Field;
  key?: string;
  scale?: TimeScale;
  /** It came with times such as `0:33` among its numbers. */
  mixed?: boolean;
}

export function columnsOf(names: readonly string[], mapping: Mapping): Column[] {
  const keys = new Set(mapping.columns.has('text') ? ['text'] : []);
  // Counting from 2 each time would take a file of like-named columns the square of their number.
  const repeats = new Map<string, number>();
  return names.map((name, index) => {
    const field = FIELDS.find((one) => mapping.columns.get(one) === index);
    if (field === 'text') return { name, key: 'text' };
    if (field) return { name, field, scale: mapping.scales.get(field), mixed: mapping.isMixed(field) };
    const usual = name === 'timestamp_utc' ? name : attributeKey(name || `column_${index + 1}`);
    let [key, n] = [usual, repeats.get(usual) ?? 1];
    while (keys.has(key)) key = `${usual}__${++n}`;
    keys.add(key);
    repeats.set(usual, n);
    return { name, key };
  });
}

/** An attribute under its own name is kept as just that name. */
export function keepColumns(root: JsonObject, columns: readonly Column[]): void {
  const kept = columns.map(
    ({ name, field, key, scale, mixed }): Json =>
      name === key
        ? name
        : objectOf({ name, field, key, unit: scale?.unit, fps: scale?.fps, mixed: mixed || undefined }),
  );
  keeper.keep(root, 'columns', kept);
}

export function keptColumns(root: JsonObject): Column[] {
  return listIn(keeper.of(root), 'columns').map((column) => {
    if (typeof column === 'string') return { name: column, key: column };
    const unit = TIME_UNITS.find((one) => one === textIn(column, 'unit'));
    return {
      name: textIn(column, 'name') ?? '',
      field: FIELDS.find((one) => one === textIn(column, 'field')),
      key: textIn(column, 'key'),
      scale: unit && { unit, fps: numberIn(column, 'fps') },
      mixed: isObject(column) && column.get('mixed') === true,
    };
  });
}

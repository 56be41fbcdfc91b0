import { freeKeys, type Head, HeadType, type Label, labelColor, newHeadId, newLabelId, quote } from '@touchline/model';
import { printCompact } from '../json/print.ts';
import { isObject, type Json } from '../json/value.ts';
import type { Note } from '../notes.ts';
import { Fields, object, placeOf, preview, type Reader, spellingOf, textOf } from './fields.ts';

const headType: Reader<HeadType> = {
  read: (value) => HeadType.safeParse(value).data,
  expected: '"single_label" or "multi_label"',
};

export interface ListedName {
  name: string;
  spelling?: [['name', string]];
}

export const names: Reader<ListedName[]> = {
  read: (value) => {
    if (!Array.isArray(value)) return undefined;
    const found = value.flatMap((item): ListedName[] => {
      const name = textOf(item);
      const spelling = spellingOf(item, name);
      return name === undefined ? [] : [{ name, spelling: spelling === undefined ? undefined : [['name', spelling]] }];
    });
    return found.length === value.length ? found : undefined;
  },
  expected: 'a list of label names',
};

function colorIn(colors: Json | undefined, label: string): string | undefined {
  const value = isObject(colors) ? colors.get(label) : undefined;
  const digits =
    typeof value === 'string' ? /^#?([0-9a-f]{3}|[0-9a-f]{6})$/.exec(value.trim().toLowerCase())?.[1] : undefined;
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** Takes `labels`, and `label_colors` wherever it stands: colours are settings, and are not written back. */
export function takeTaxonomy(root: Fields, notes: Note[]): (Head | Label)[] {
  const rootColors = root.get('label_colors');
  root.drop('label_colors');
  const heads: Head[] = [];
  const labels: Label[] = [];
  const ids = new Set<string>();

  for (const [name, definition] of root.take('labels', object) ?? []) {
    const head: Head = { kind: 'head', id: newHeadId(name), order: heads.length, name };
    const place = placeOf('labels', name);
    if (!isObject(definition)) {
      notes.push({ place, message: `${preview(definition)} is not an object with "type" and "labels"` });
      heads.push({ ...head, raw: printCompact(definition) });
      continue;
    }
    const fields = new Fields(definition, place, notes);
    const colors = [fields.get('label_colors'), isObject(rootColors) ? rootColors.get(name) : undefined, rootColors];
    fields.drop('label_colors');
    const type = fields.need('type', headType);
    const lacks = fields.has('labels') ? undefined : ['labels'];
    for (const label of fields.need('labels', names) ?? []) {
      const id = newLabelId(head.id, label.name, (candidate) => ids.has(candidate));
      if (id !== newLabelId(head.id, label.name)) fields.warn('labels', `${quote(label.name)} is listed twice`);
      ids.add(id);
      const color = colors.map((source) => colorIn(source, label.name)).find(Boolean) ?? labelColor(labels.length);
      labels.push({ kind: 'label', id, order: labels.length, color, ...label });
    }
    heads.push({ ...head, type, ...fields.leftovers(), lacks });
  }
  const keys = freeKeys(labels.map((label) => label.name));
  return [...heads, ...labels.map((label, index) => ({ ...label, key: keys[index] }))];
}

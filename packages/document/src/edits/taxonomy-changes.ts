import {
  Color,
  type Head,
  type HeadId,
  type HeadType,
  headOf,
  type Label,
  newHeadId,
  quote,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, remove, setExtra, update } from '../operations.ts';
import { taxonomyOfTable } from '../views.ts';

/* Annotations hold ids, so none of these touches a sample: they reach offline colleagues' work as well. */

type Entry = Head | Label;

/** The heads, or the labels of one head, in order. */
function siblingsOf(editor: Editor, entry: Entry): readonly Entry[] {
  const taxonomy = taxonomyOfTable(editor.table);
  return entry.kind === 'head' ? taxonomy.heads : taxonomy.labelsOf(taxonomy.label(entry.id).head);
}

function freeName(kind: Entry['kind'], given: string, others: readonly Entry[]): string {
  const name = given.trim();
  if (name === '') throw new UserError('invalid', `A ${kind} needs a name`);
  if (!others.some((other) => other.name === name)) return name;
  throw new UserError(
    'conflict',
    `There is already a ${kind} named ${quote(name)}; merge the two, or use another name`,
  );
}

/** A deleted head of that name comes back, with its labels. */
export function addHead(editor: Editor, given: string, type: HeadType = 'single_label'): HeadId {
  const { table } = editor;
  const taxonomy = taxonomyOfTable(table);
  const name = freeName('head', given, taxonomy.heads);
  const known = taxonomy.head(taxonomy.headId(name));
  if (known?.name === name) {
    editor.apply(`Add ${name}`, [update(known, { deleted: undefined })]);
    return known.id;
  }
  const id = newHeadId(name, (other) => table.get(other) !== undefined);
  editor.apply(`Add ${name}`, [create({ kind: 'head', id, order: table.nextOrder('head'), name, type })]);
  return id;
}

export function renameEntry(editor: Editor, entry: Entry, given: string): void {
  const others = siblingsOf(editor, entry).filter(({ id }) => id !== entry.id);
  editor.apply(`Rename ${entry.name}`, [update(entry, { name: freeName(entry.kind, given, others) })]);
}

export function setHeadType(editor: Editor, head: Head, type: HeadType): void {
  editor.apply(`Change ${head.name}`, [update(head, { type, raw: undefined }), setExtra(head, 'type', undefined)]);
}

export function setLabelColor(editor: Editor, label: Label, given: string): void {
  const color = `#${given.trim().toLowerCase().replace(/^#/, '')}`;
  if (!Color.safeParse(color).success) {
    throw new UserError('invalid', `${quote(given)} is not a colour; use six hex digits, such as #56b4e9`);
  }
  editor.apply(`Recolour ${label.name}`, [update(label, { color })]);
}

/** Moves a head among the heads, or a label within its head, to stand at `index`. */
export function moveEntry(editor: Editor, entry: Entry, index: number): void {
  const siblings = siblingsOf(editor, entry);
  if (siblings[index] === undefined || siblings[index].id === entry.id) return;
  const others = siblings.filter(({ id }) => id !== entry.id);
  const [before, after] = [others[index - 1]?.order, others[index]?.order];
  const [low, high] = [before ?? (after ?? 0) - 2, after ?? (before ?? 0) + 2];
  const order = (low + high) / 2;
  // Neighbours that were added at once share an order, and leave no room between them.
  const operations =
    low < order && order < high
      ? [update(entry, { order })]
      : others.toSpliced(index, 0, entry).map((one, place) => update(one, { order: place }));
  editor.apply(`Move ${entry.name}`, operations);
}

/** Its annotations are kept, and flagged. */
export function deleteEntry(editor: Editor, entry: Entry): void {
  editor.apply(`Delete ${entry.name}`, [remove(entry)]);
}

/** From now on every annotation of `from`, wherever and whenever it was made, is one of `into`. */
export function mergeEntries(editor: Editor, from: Entry, into: Entry): void {
  if (from.id === into.id || !siblingsOf(editor, from).some(({ id }) => id === into.id)) {
    throw new UserError('invalid', `${quote(from.name)} can be merged only into another ${from.kind} beside it`);
  }
  const operations = [update(from, { mergedInto: into.id })];
  if (from.kind === 'head' && into.kind === 'head') {
    if ((from.type === 'multi_label') !== (into.type === 'multi_label')) {
      throw new UserError(
        'conflict',
        `${quote(from.name)} and ${quote(into.name)} differ in type; make them alike first`,
      );
    }
    const taxonomy = taxonomyOfTable(editor.table);
    const kept = new Map(taxonomy.labelsOf(into.id).map(({ name, id }) => [name, id]));
    for (const label of taxonomy.labelsOf(from.id)) {
      if (kept.has(label.name)) operations.push(update(label, { mergedInto: kept.get(label.name) }));
    }
  }
  editor.apply(`Merge ${from.name} into ${into.name}`, operations);
}

/** Takes a merge back, long after: what was annotated as this head or label is so again. */
export function separateEntry(editor: Editor, entry: Entry): void {
  freeName(entry.kind, entry.name, siblingsOf(editor, entry));
  const own = entry.kind === 'head' ? editor.table.all('label').filter(({ id }) => headOf(id) === entry.id) : [];
  const away = own.filter(({ mergedInto }) => mergedInto !== undefined && headOf(mergedInto) !== entry.id);
  editor.apply(
    `Separate ${entry.name}`,
    [entry, ...away].map((one) => update(one, { mergedInto: undefined })),
  );
}

import { HEADER_ID, type Head, HeadType, type Label, parseWith, quote, UserError } from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../../editor.ts';
import { taxonomyOfTable } from '../../views.ts';
import { setLabelKey, setLabelLead } from '../label-settings.ts';
import { addLabel } from '../taxonomy.ts';
import {
  addHead,
  deleteEntry,
  mergeEntries,
  moveEntry,
  renameEntry,
  separateEntry,
  setHeadType,
  setLabelColor,
} from '../taxonomy-changes.ts';
import { inTurn, MAX_EDITS } from './in-turn.ts';
import { setOslFields } from './inputs.ts';
import { Name, type Value } from './values.ts';

const HeadValue = z.strictObject({ name: Name.optional(), type: HeadType.optional() });
const LabelValue = z.strictObject({
  name: Name.optional(),
  color: z.string().optional(),
  key: z.string().nullish(),
  lead_ms: z.int().optional(),
});

const value = z
  .record(z.string(), z.unknown())
  .describe('For a head: name, type. For a label: name, color, key, lead_ms. For the header: any key; null removes it');
const entry = { head: Name, label: Name.optional().describe('Without it, the edit is to the head') };

const ProjectEdit = z.discriminatedUnion('op', [
  z.strictObject({ op: z.literal('add'), ...entry, value: value.optional() }),
  z.strictObject({
    op: z.literal('change'),
    ...entry,
    head: Name.optional().describe('Without it, the edit is to the header'),
    value,
  }),
  z.strictObject({ op: z.literal('remove'), ...entry }),
  z.strictObject({ op: z.literal('move'), ...entry, index: z.int().min(0) }),
  z.strictObject({ op: z.literal('merge'), ...entry, into: Name.describe('Another head, or label of the same head') }),
  z.strictObject({ op: z.literal('separate'), ...entry }),
]);
export type ProjectEdit = z.infer<typeof ProjectEdit>;

export const ProjectEdits = z.strictObject({ edits: z.array(ProjectEdit).min(1).max(MAX_EDITS) });

interface Named {
  head?: string;
  label?: string;
}

function named<T extends Head | Label>(entries: readonly T[], name: string | undefined, what: string): T {
  if (name === undefined) throw new UserError('invalid', 'head: is missing; give the head that the label is under');
  const found = entries.find((one) => one.name === name) ?? entries.find((one) => one.name === name.trim());
  if (found) return found;
  throw new UserError('not-found', `There is no ${what} named ${quote(name)}`);
}

function listed({ table }: Editor, { head, label }: Named): Head | Label {
  const taxonomy = taxonomyOfTable(table);
  const own = named(taxonomy.heads, head, 'head');
  return label === undefined ? own : named(taxonomy.labelsOf(own.id), label, `label of ${quote(own.name)}`);
}

function mergedAway(editor: Editor, { head, label }: Named): Head | Label {
  const { table } = editor;
  const isMerged = ({ mergedInto }: Head | Label): boolean => mergedInto !== undefined;
  if (label === undefined) return named(table.all('head').filter(isMerged), head, 'merged head');
  const [taxonomy, { id }] = [taxonomyOfTable(table), listed(editor, { head })];
  const merged = table.all('label').filter((one) => isMerged(one) && taxonomy.label(one.id).head === id);
  return named(merged, label, 'merged label');
}

function change(editor: Editor, record: Head | Label, given: Value): void {
  if (record.kind === 'head') {
    const { name, type } = parseWith(HeadValue, given, 'value');
    if (name !== undefined) renameEntry(editor, record, name);
    if (type !== undefined) setHeadType(editor, record, type);
    return;
  }
  const { name, color, key, lead_ms } = parseWith(LabelValue, given, 'value');
  if (name !== undefined) renameEntry(editor, record, name);
  if (color !== undefined) setLabelColor(editor, record, color);
  if (key !== undefined) setLabelKey(editor, record, key ?? undefined);
  if (lead_ms !== undefined) setLabelLead(editor, record, lead_ms);
}

function applyEdit(editor: Editor, edit: ProjectEdit): void {
  const header = editor.table.live('header', HEADER_ID);
  if (edit.op === 'add') {
    if (edit.label === undefined) addHead(editor, edit.head);
    else addLabel(editor, edit.head, edit.label);
    change(editor, listed(editor, edit), edit.value ?? {});
  } else if (edit.op === 'change') {
    if (header && edit.head === undefined && edit.label === undefined) setOslFields(editor, header, edit.value);
    else change(editor, listed(editor, edit), edit.value);
  } else if (edit.op === 'remove') deleteEntry(editor, listed(editor, edit));
  else if (edit.op === 'move') {
    const taxonomy = taxonomyOfTable(editor.table);
    const siblings = edit.label === undefined ? taxonomy.heads : taxonomy.labelsOf(taxonomy.headId(edit.head));
    moveEntry(editor, listed(editor, edit), Math.min(edit.index, siblings.length - 1));
  } else if (edit.op === 'separate') separateEntry(editor, mergedAway(editor, edit));
  else {
    const into = edit.label === undefined ? { head: edit.into } : { head: edit.head, label: edit.into };
    mergeEntries(editor, listed(editor, edit), listed(editor, into));
  }
}

/** Edits the header and the taxonomy by names. See `inTurn` for what a failure leaves. */
export function applyProjectEdits(editor: Editor, edits: readonly ProjectEdit[]): void {
  inTurn(edits, (edit) => applyEdit(editor, edit));
}

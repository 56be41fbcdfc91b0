import { type Input, parseWith, type RecordId, WholeMillis } from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../../editor.ts';
import { type Described, setField } from '../fields.ts';
import { addInput, INPUT_FIELDS, type InputField, makePrimary, setInputField } from '../inputs.ts';
import { jsonOf, Name, type Value } from './values.ts';

const InputValue = z.looseObject({
  type: Name.optional(),
  path: Name.optional(),
  fps: z.number().nullish(),
  start_ms: WholeMillis.nullish(),
  end_ms: WholeMillis.nullish(),
  UTC_time_start: Name.nullish(),
});

export function setOslFields(editor: Editor, record: Described, value: Value): void {
  for (const [key, item] of Object.entries(value)) setField(editor, record, key, jsonOf(item));
}

export function startOslInput(editor: Editor, value: Value): RecordId {
  return addInput(editor, parseWith(InputValue.required({ path: true }), value).path);
}

export function changeOslInput(editor: Editor, input: Input, value: Value): void {
  const fields = parseWith(InputValue, value);
  const set = (field: InputField, item: string | number | null | undefined): void => {
    if (item === undefined) return;
    setInputField(editor, editor.table.live('input', input.id) ?? input, field, String(item ?? ''));
  };
  // A trim that moves past its old end is checked against the new one.
  if (fields.start_ms !== undefined && fields.end_ms !== undefined) set('end_ms', null);
  for (const field of InputValue.keyof().options) set(field, fields[field]);
  const others = Object.entries(value).filter(([key]) => !Object.hasOwn(INPUT_FIELDS, key) && key !== 'touchline');
  setOslFields(editor, input, Object.fromEntries(others));
}

export function moveInput(editor: Editor, input: Input, index: number): void {
  const others = editor.table.all('input').filter(({ id }) => id !== input.id);
  for (const one of [...others.slice(0, index), input].reverse()) makePrimary(editor, one);
}

import {
  formatUtc,
  type Input,
  InputPath,
  type Millis,
  newInput,
  parseUtc,
  parseWith,
  quote,
  type RecordId,
  randomId,
  slashed,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import type { Operation } from '../operations.ts';
import { create, remove, setExtra, update } from '../operations.ts';

/** An input's settings under OSL's names. */
export const INPUT_FIELDS = {
  type: 'type',
  path: 'path',
  fps: 'fps',
  start_ms: 'trimStart',
  end_ms: 'trimEnd',
  UTC_time_start: 'utcStart',
} as const;
export type InputField = keyof typeof INPUT_FIELDS;

function refusal(field: InputField, text: string, expected: string): UserError {
  return new UserError('invalid', `${field}: ${quote(text)} is not ${expected}`);
}

function trimOf(input: Input, field: 'start_ms' | 'end_ms', text: string): Millis {
  if (!/^\d{1,14}$/.test(text)) throw refusal(field, text, 'a time; use whole milliseconds, such as 12300');
  const [start = 0, end = Number.POSITIVE_INFINITY] =
    field === 'start_ms' ? [Number(text), input.trimEnd] : [input.trimStart, Number(text)];
  if (start >= end) throw new UserError('invalid', `${field}: the input would end at ${end}, and start at ${start}`);
  return Number(text);
}

function valueIn(input: Input, field: InputField, text: string): string | number | undefined {
  if (field === 'path') return slashed(parseWith(InputPath, text, 'path'));
  if (field === 'type') return parseWith(InputPath, text, 'type').toLowerCase();
  if (text === '') return undefined;
  if (field === 'UTC_time_start') {
    if (parseUtc(text) === undefined) throw refusal(field, text, 'an instant, such as 2026-03-01 15:00:00.250');
    return text;
  }
  if (field !== 'fps') return trimOf(input, field, text);
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw refusal(field, text, 'a frame rate, such as 25');
  return Number(text);
}

const DAY_MICROS = 86_400_000_000n;

/** A start that moves by more than a day is a date being corrected, so the views aligned with it move too. */
function redating(editor: Editor, input: Input, text: string): Operation[] {
  const [before, after] = [input.utcStart ?? '', text].map(parseUtc);
  if (before === undefined || after === undefined) return [];
  const near = (instant: bigint): boolean => instant - before < DAY_MICROS && before - instant < DAY_MICROS;
  if (near(after)) return [];
  return editor.table.all('input').flatMap((other) => {
    const start = other.id === input.id ? undefined : parseUtc(other.utcStart ?? '');
    return start !== undefined && near(start) ? [update(other, { utcStart: formatUtc(start + after - before) })] : [];
  });
}

/** Sets a field from what a person typed. An empty text unsets one that may be left out. */
export function setInputField(editor: Editor, input: Input, field: InputField, text: string): void {
  editor.apply(field === 'path' ? 'Relink' : 'Change input', [
    update(input, { [INPUT_FIELDS[field]]: valueIn(input, field, text.trim()), raw: undefined }),
    // Where the file's own value could not be read, it has been carried along under this key.
    setExtra(input, field, undefined),
    ...(field === 'UTC_time_start' ? redating(editor, input, text) : []),
  ]);
}

export function addInput(editor: Editor, path: string): RecordId {
  const input = newInput(randomId(), editor.table.nextOrder('input'), parseWith(InputPath, path, 'path'));
  editor.apply('Add input', [create(input)]);
  return input.id;
}

/** Tags made on it keep their place. */
export function removeInput(editor: Editor, input: Input): void {
  editor.apply('Remove input', [remove(input)]);
}

/** The first input is the primary one. */
export function makePrimary(editor: Editor, input: Input): void {
  const [first] = editor.table.all('input');
  if (first && first.id !== input.id) editor.apply('Make primary', [update(input, { order: first.order - 1 })]);
}

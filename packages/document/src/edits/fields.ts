import { type Header, type Input, type JsonText, quote, type SampleInfo, UserError } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { setExtra } from '../operations.ts';
import { INPUT_FIELDS } from './inputs.ts';

/** A record whose free keys a manager may edit. */
export type Described = Header | SampleInfo | Input;

/** Keys that an export writes from the model, or drops. */
const RESERVED: Record<Described['kind'], readonly string[]> = {
  header: ['data', 'labels', 'label_colors'],
  sample: 'id inputs labels events captions dense_captions answers streaming_vqa smart_labels smart_events'.split(' '),
  input: Object.keys(INPUT_FIELDS),
};

/** Sets one key of the header, a sample or an input, such as `metadata`, to exact JSON text; `undefined` removes it. */
export function setField(editor: Editor, record: Described, key: string, value: JsonText | undefined): void {
  if (value !== undefined && (key === 'touchline' || RESERVED[record.kind].includes(key))) {
    throw new UserError('invalid', `${quote(key)} is a key that Touchline writes itself; use another name`);
  }
  editor.apply(`${value === undefined ? 'Remove' : 'Set'} ${key}`, [setExtra(record, key, value)]);
}

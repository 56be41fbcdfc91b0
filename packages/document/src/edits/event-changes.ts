import { type Event, type JsonText, type LabelId, NewEvent, quote, type Time, UserError } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { setExtra } from '../operations.ts';
import { relabel, retime, type TimedRecord } from './events.ts';

export interface Retiming {
  record: TimedRecord;
  time: Time;
}

export function retimeAll(editor: Editor, title: string, retimings: readonly Retiming[]): void {
  editor.apply(
    title,
    retimings.flatMap(({ record, time }) => retime(record, time)),
  );
}

export function relabelAll(editor: Editor, events: readonly Event[], label: LabelId): void {
  editor.apply(
    'Relabel',
    events.flatMap((event) => relabel(event, label)),
  );
}

/** False for the keys that an event's own fields are written to. */
export function isAttributeName(key: string): boolean {
  return !Object.hasOwn(NewEvent.shape, key) && key !== 'timestamp_utc' && key !== 'touchline';
}

/** Sets an attribute such as `team` on each event, or with `undefined` removes it. */
export function setAttribute(editor: Editor, events: readonly Event[], key: string, value: JsonText | undefined): void {
  if (key === '') throw new UserError('invalid', 'An attribute needs a name');
  if (!isAttributeName(key)) {
    throw new UserError('invalid', `${quote(key)} is a field of every event; give the attribute another name`);
  }
  editor.apply(
    `Set ${key}`,
    events.map((event) => setExtra(event, key, value)),
  );
}

import {
  type DenseCaption,
  type Event,
  type Extra,
  type LabelId,
  type Quiz,
  type RecordId,
  randomId,
  type Time,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, setExtra, update } from '../operations.ts';

export type TimedRecord = Event | DenseCaption | Quiz;

export interface EventDraft {
  label: LabelId;
  time: Time;
  confidence?: number;
  extra?: Extra;
}

export function addEvent(editor: Editor, draft: EventDraft): RecordId {
  const id = randomId();
  editor.apply('Tag', [create({ kind: 'event', id, order: editor.table.nextOrder('event'), ...draft })]);
  return id;
}

/** Giving a flawed record a time or a label replaces the unreadable one that it came with. */
function dropUnreadable(record: TimedRecord, keys: readonly string[]): Operation[] {
  return keys.map((key) => setExtra(record, key, undefined));
}

export function retime(record: TimedRecord, time: Time): Operation[] {
  const replaced = ['position_ms', 'timestamp_utc'];
  if (time.end !== undefined) replaced.push('end_ms');
  if (record.kind === 'dense' && (time.end !== undefined || !record.time)) replaced.push('start_ms', 'end_ms');
  return [update(record, { time }), ...dropUnreadable(record, replaced)];
}

export function relabel(event: Event, label: LabelId): Operation[] {
  return [update(event, { label }), ...dropUnreadable(event, ['head', 'label'])];
}

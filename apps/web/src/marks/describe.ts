import type { TimedRecord } from '@touchline/document';
import { type Taxonomy, UNLISTED_COLOR } from '@touchline/model';

const KIND_LOOKS = {
  event: { name: 'No label', color: UNLISTED_COLOR },
  dense: { name: 'Caption', color: '#7fa6c9' },
  quiz: { name: 'Question', color: '#b695dc' },
};

export function kindColor(kind: TimedRecord['kind']): string {
  return KIND_LOOKS[kind].color;
}

/** An event's label, or the text of a caption or a question. */
export function nameOf(record: TimedRecord, taxonomy: Taxonomy): string {
  if (record.kind !== 'event') return record.text || KIND_LOOKS[record.kind].name;
  return record.label === undefined ? KIND_LOOKS.event.name : taxonomy.label(record.label).name;
}

export function colorOf(record: TimedRecord, taxonomy: Taxonomy): string {
  return record.kind === 'event' && record.label !== undefined
    ? taxonomy.label(record.label).color
    : kindColor(record.kind);
}

export { formatSpan } from '@touchline/model';

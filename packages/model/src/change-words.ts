import { changedFields, type FieldChange, isLive, ownerOf, type RecordChange } from './changes.ts';
import type { Clock } from './clock.ts';
import { type AnyRecord, clockOf, isPrediction } from './kinds.ts';
import { nameOfObjectRecord } from './objects/words.ts';
import { displayJson, isWithdrawn, type RecordId } from './record.ts';
import type { SampleRecord } from './sample.ts';
import type { Taxonomy } from './taxonomy.ts';
import { formatSpan, type Millis } from './time.ts';
import { count } from './words.ts';

/** Labels go by the names that they have now, and times by today's clock, so that they can be found. */
export interface Naming {
  taxonomy: Taxonomy;
  clock: Clock;
  /** Finds the track that a shape or a link is named after. */
  find?: (id: RecordId) => AnyRecord | undefined;
}

const NOUNS: Record<SampleRecord['kind'], string> = {
  sample: 'sample',
  input: 'input',
  event: 'event',
  marking: 'classification',
  choice: 'label',
  caption: 'caption',
  dense: 'caption',
  question: 'question',
  answer: 'answer',
  quiz: 'question',
  option: 'option',
  track: 'object',
  shape: 'shape',
  link: 'link',
  frame: 'frame',
  coverage: 'category note',
};

const FIELD_NAMES: Record<string, string> = {
  lang: 'language',
  trimStart: 'start',
  trimEnd: 'end',
  utcStart: 'UTC start',
  correct: 'right answer',
};

/** These only say how a record is written to a file. */
const UNSPOKEN: ReadonlySet<string> = new Set([
  'deleted',
  'withdrawn',
  'spelling',
  'lacks',
  'raw',
  'boxed',
  'modelOutput',
  'multi',
  'source',
]);

/** These show in a record's name. */
const RENAMING: ReadonlySet<string> = new Set(['category', 'number', 'track', 'from', 'to']);

function quoted(text: string, longest = 60): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return `“${characters.slice(0, longest).join('')}${characters.length > longest ? '…' : ''}”`;
}

export function namingOf(taxonomy: Taxonomy, records: readonly AnyRecord[]): Naming {
  const tracks = new Map(records.flatMap((record) => (record.kind === 'track' ? [[record.id, record]] : [])));
  return { taxonomy, clock: clockOf(records), find: (id) => tracks.get(id) };
}

export function positionOf(record: SampleRecord, clock: Clock): Millis | undefined {
  return 'time' in record && record.time ? clock.position(record.time) : undefined;
}

function timeOf(record: SampleRecord, { clock }: Naming): string | undefined {
  return 'time' in record && record.time ? formatSpan(clock.span(record.time)) : undefined;
}

function labelOf(record: SampleRecord, { taxonomy }: Naming): string | undefined {
  const id = record.kind === 'choice' ? record.id : 'label' in record ? record.label : undefined;
  return id === undefined ? undefined : taxonomy.label(id).name;
}

/** `Shot`, `foul_type: Tackle`, `the caption “A goal.”` */
export function nameOfRecord(record: SampleRecord, naming: Naming): string {
  const label = labelOf(record, naming);
  if (record.kind === 'event') return label ?? 'an event';
  if (record.kind === 'choice') return `${naming.taxonomy.label(record.id).headName}: ${label}`;
  if (record.kind === 'marking') return [naming.taxonomy.headName(record.id), label ?? []].flat().join(': ');
  const text = record.kind === 'input' ? record.path : 'text' in record ? record.text : undefined;
  return nameOfObjectRecord(record, naming) ?? `the ${NOUNS[record.kind]}${text ? ` ${quoted(text)}` : ''}`;
}

function placed(record: SampleRecord, naming: Naming): string {
  const time = timeOf(record, naming);
  return `${nameOfRecord(record, naming)}${time ? ` at ${time}` : ''}`;
}

function shown({ extra }: FieldChange, value: unknown): string {
  if (typeof value !== 'string') return JSON.stringify(value).slice(0, 60);
  return quoted(extra ? displayJson(value) : value);
}

/** Both texts from a little before the place where they part, so that a late difference is not cut off. */
function fromDifference(before: string, after: string): string[] {
  const [old, next] = [[...before], [...after]];
  let same = 0;
  while (same < old.length && old[same] === next[same]) same++;
  return [old, next].map((text) => quoted(same > 40 ? `…${text.slice(same - 20).join('')}` : text.join('')));
}

function describeField(field: FieldChange, before: SampleRecord, after: SampleRecord, naming: Naming): string {
  const own = field.extra ? undefined : field.name;
  if (own === 'time' && field.before && field.after) {
    return `moved ${nameOfRecord(after, naming)} from ${timeOf(before, naming)} to ${timeOf(after, naming)}`;
  }
  if (own === 'time')
    return `${field.after ? 'placed' : 'took the time from'} ${placed(field.after ? after : before, naming)}`;
  if (own === 'label') return `relabelled ${placed(before, naming)} as ${labelOf(after, naming) ?? 'nothing'}`;
  if (own === 'confidence' && field.after === undefined) return `confirmed ${placed(after, naming)}`;
  if (own === 'geometry') return `reshaped ${placed(after, naming)}`;
  if (own === 'moved' || own === 'resized' || own === 'turned')
    return `${field.after ? own : 'reshaped'} ${placed(after, naming)}`;
  if (own === 'between') return `made ${placed(after, naming)} ${field.after ? 'no longer ' : ''}a keyframe`;
  if (own === 'last') return `made ${placed(after, naming)} ${field.after ? '' : 'no longer '}the last`;
  if (own && RENAMING.has(own)) return `changed ${placed(before, naming)} to ${nameOfRecord(after, naming)}`;
  if (own === 'order') return `reordered ${placed(after, naming)}`;
  if (own === 'text') {
    const [old, next] = fromDifference(String(field.before ?? ''), String(field.after ?? ''));
    const [noun, time] = [`the ${NOUNS[after.kind]}`, timeOf(after, naming)];
    const subject = time ? `${noun} at ${time}` : noun;
    return field.before ? `reworded ${subject} from ${old} to ${next}` : `wrote ${next} in ${subject}`;
  }
  const subject = `${(own && FIELD_NAMES[own]) ?? field.name} of ${placed(after, naming)}`;
  if (field.after === undefined) return `removed ${subject}, which was ${shown(field, field.before)}`;
  if (field.before === undefined) return `set ${subject} to ${shown(field, field.after)}`;
  return `changed ${subject} from ${shown(field, field.before)} to ${shown(field, field.after)}`;
}

export type ChangeType = 'added' | 'brought back' | 'deleted' | 'changed';

export function changeType({ before, after }: RecordChange<AnyRecord>): ChangeType {
  if (isLive(before) === isLive(after)) return 'changed';
  if (after.deleted) return 'deleted';
  return before && !isWithdrawn(before) ? 'brought back' : 'added';
}

/** A change in words that follow a person's name: `moved Shot from 12:04.360 to 12:04.400`. */
export function describeChange(change: RecordChange, naming: Naming): string {
  const { before, after } = change;
  const type = changeType(change);
  const prediction = isPrediction(after) ? 'the prediction ' : '';
  if (type === 'deleted' && prediction) return `rejected ${placed(before ?? after, naming)}`;
  if (type === 'deleted') return `deleted ${placed(before ?? after, naming)}`;
  if (!before || type !== 'changed')
    return `${type === 'changed' ? 'added' : type} ${prediction}${placed(after, naming)}`;
  const fields = changedFields(before, after).filter(({ name, extra }) => extra || !UNSPOKEN.has(name));
  const phrases = fields.map((field) => describeField(field, before, after, naming));
  return phrases.length > 0 ? phrases.join('; ') : `changed ${placed(after, naming)}`;
}

/** One change as itself, and several by their number: `deleted 1,000 events, changed 1 caption`. */
export function describeChanges(changes: readonly RecordChange[], naming: Naming): string {
  const [first, second] = changes;
  if (!first) return 'changed nothing';
  if (!second) return describeChange(first, naming);
  // An object is drawn together with its first shape.
  const shape =
    changes.length === 2 &&
    changes.every(({ before }) => !before) &&
    changes.find(({ after }) => after.kind === 'shape');
  if (shape && changes.some(({ after }) => after.id === ownerOf(shape.after))) return describeChange(shape, naming);
  const groups = new Map<string, { type: ChangeType; noun: string; n: number }>();
  for (const change of changes) {
    const [type, noun] = [changeType(change), isPrediction(change.after) ? 'prediction' : NOUNS[change.after.kind]];
    groups.set(type + noun, { type, noun, n: (groups.get(type + noun)?.n ?? 0) + 1 });
  }
  return Array.from(groups.values(), ({ type, noun, n }) => `${type} ${count(n, noun)}`).join(', ');
}

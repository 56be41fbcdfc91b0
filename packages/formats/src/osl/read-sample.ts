import {
  type Clock,
  clockOf,
  type Event,
  inputTypeOf,
  isUrl,
  limitError,
  newLabelId,
  SAMPLE_INFO_ID,
  type Sample,
  type SampleInfo,
} from '@touchline/model';
import { printCompact } from '../json/print.ts';
import { isObject, type Json } from '../json/value.ts';
import { Fields, instant, list, millis, name, object, placeOf, preview, type Reader, rate, textOf } from './fields.ts';
import { takePictures } from './objects/pictures.ts';
import { readObjects } from './objects/read.ts';
import { readAnswers, readQuizzes } from './read-questions.ts';
import { names } from './read-taxonomy.ts';
import { takeCaptionTime, takeTime } from './read-time.ts';
import { usableName } from './sample-names.ts';
import { type FileContext, SampleReader, takeCarriedId } from './sample-reader.ts';

const path: Reader<string> = {
  read: (value) => (typeof value !== 'string' ? undefined : isUrl(value) ? value : value.replaceAll('\\', '/')),
  expected: 'a path or a URL',
};

const inputType: Reader<string> = {
  read: (value) =>
    typeof value === 'string'
      ? value
          .trim()
          .toLowerCase()
          .replace(/^frame_npy$/, 'frames_npy')
      : undefined,
  expected: 'an input type, such as "video"',
};

function readInputs(sample: Fields, reader: SampleReader): void {
  if (!reader.context.predictions) sample.expect('inputs');
  reader.each(
    sample.takeList('inputs'),
    placeOf(sample.place, 'inputs'),
    (identity) => ({ kind: 'input', ...identity }),
    (fields, { id, order }) => {
      if (fields.get('type') === null) fields.drop('type');
      const stated = fields.take('type', inputType);
      const file = fields.need('path', path);
      reader.records.push({
        kind: 'input',
        id,
        order,
        type: stated || (fields.has('type') ? undefined : inputTypeOf(file ?? '')),
        path: file,
        fps: fields.take('fps', rate),
        trimStart: fields.take('start_ms', millis),
        trimEnd: fields.take('end_ms', millis),
        utcStart: fields.take('UTC_time_start', instant),
        ...takePictures(fields, reader.context.notes),
        ...fields.leftovers(),
      });
    },
  );
}

function readMarkings(sample: Fields, reader: SampleReader): void {
  const { records, context } = reader;
  for (const [head, payload] of sample.take('labels', object) ?? []) {
    const marking = { kind: 'marking', id: context.taxonomy.headId(head), order: records.length } as const;
    const place = placeOf(placeOf(sample.place, 'labels'), head);
    if (!isObject(payload)) {
      reader.keepWhole(marking, payload, place);
      continue;
    }
    takeCarriedId(payload);
    const fields = new Fields(payload, place, context.notes);
    if (!fields.has('labels')) fields.expect('label');
    const single = fields.take('label', name);
    const several = fields.take('labels', names);
    // An object that starts as a spread copy is slow to add to.
    records.push({
      kind: marking.kind,
      id: marking.id,
      order: marking.order,
      label: single === undefined ? undefined : reader.label(fields, 'label', head, single),
      multi: several && true,
      ...reader.confidence(fields),
      ...fields.leftovers(),
    });
    const chosen = new Set<string>();
    for (const choice of several ?? []) {
      const own = reader.label(fields, 'labels', head, choice.name);
      const id = chosen.has(own) ? newLabelId(marking.id, choice.name, (other) => chosen.has(other)) : own;
      chosen.add(id);
      records.push({ kind: 'choice', id, order: records.length, spelling: choice.spelling });
    }
  }
}

function takeName(fields: Fields, key: string, take: boolean): string | undefined {
  fields.expect(key);
  return take ? fields.take(key, name) : fields.peek(key, name);
}

function readEvents(sample: Fields, reader: SampleReader, clock: Clock): void {
  reader.each(
    sample.take('events', list),
    placeOf(sample.place, 'events'),
    (identity) => ({ kind: 'event', ...identity }),
    (fields, { id, order }) => {
      // A head is of no use without its label, so they are taken together or not at all.
      const whole =
        textOf(fields.get('head') ?? null) !== undefined && textOf(fields.get('label') ?? null) !== undefined;
      const head = takeName(fields, 'head', whole);
      const label = takeName(fields, 'label', whole);
      const event: Event = {
        kind: 'event',
        id,
        order,
        label: head === undefined || label === undefined ? undefined : reader.label(fields, 'label', head, label),
        time: takeTime(fields, clock, 'position_ms', 'end_ms'),
      };
      // Most have nothing more, and a file may hold a million.
      reader.records.push(fields.exhausted ? event : { ...event, ...reader.confidence(fields), ...fields.leftovers() });
    },
  );
}

function readCaptions(sample: Fields, reader: SampleReader, clock: Clock): void {
  for (const [key, kind] of [
    ['captions', 'caption'],
    ['dense_captions', 'dense'],
  ] as const) {
    reader.each(
      sample.take(key, list),
      placeOf(sample.place, key),
      (identity) => ({ kind, ...identity }),
      (fields, identity) => {
        reader.records.push({
          ...(kind === 'dense' ? { kind, time: takeCaptionTime(fields, clock) } : { kind }),
          ...identity,
          lang: fields.take('lang', name),
          text: reader.text(fields, 'text'),
          variant: fields.take('variant', name),
          ...reader.confidence(fields),
          ...fields.leftovers(),
        });
      },
    );
  }
}

function dropRetired(sample: Fields): void {
  for (const key of ['smart_labels', 'smart_events']) {
    const value = sample.get(key);
    if (value !== undefined && !['null', '[]', '{}'].includes(printCompact(value))) {
      sample.warn(key, 'is retired and is dropped; predictions are annotations with a confidence_score');
    }
    sample.drop(key);
  }
}

export function readSample(entry: Json, sampleName: string, place: string, context: FileContext): Sample {
  const info: SampleInfo = { kind: 'sample', id: SAMPLE_INFO_ID, order: 0 };
  if (!isObject(entry)) {
    context.notes.push({ place, message: `${preview(entry)} is not an object` });
    return { name: sampleName, records: [{ ...info, raw: printCompact(entry) }] };
  }
  const sample = new Fields(entry, place, context.notes);
  const reader = new SampleReader(entry, context);
  const id = sample.get('id') ?? null;
  if (id === null || (typeof id === 'string' && id.trim() === '')) sample.drop('id');
  sample.take('id', { read: usableName, expected: `an id; the sample is called ${sampleName}` });
  dropRetired(sample);

  readInputs(sample, reader);
  const clock = clockOf(reader.records);
  readMarkings(sample, reader);
  readEvents(sample, reader, clock);
  readCaptions(sample, reader, clock);
  readAnswers(sample, reader);
  readQuizzes(sample, reader, clock);
  readObjects(sample, reader, clock);
  const { records } = reader;
  if (records.length > context.limits.annotations) {
    throw limitError(`${context.file}: ${place}`, 'annotations', context.limits);
  }
  records.push(Object.assign(info, sample.leftovers()));
  return { name: sampleName, records };
}

import {
  CLOUD_TYPE,
  type Frame,
  type Input,
  isSolid,
  type Link,
  OBJECT_RECORDS,
  type Outline,
  type RecordId,
  type Shape,
  type Time,
  type Track,
} from '@touchline/model';
import { parseStored } from '../../json/parse.ts';
import { splitJsonObject } from '../../json/text.ts';
import { isObject, type Json, type JsonObject, toPlain } from '../../json/value.ts';
import { ExportedObjects, type FlatShape, flatten } from '../../objects/flatten.ts';
import { Entry } from '../entry.ts';
import type { SampleWriter } from '../sample-writer.ts';
import { objectOfExtra, putBlocks, putObjects } from './block.ts';
import { COVERAGE_KEYS, COVERAGE_STATES } from './read.ts';
import { entriesOf, jsonOf, type Line } from './space.ts';

/** As the file spelled them, for as long as they are the same numbers. */
function spelledNumbers({ spelling }: Pick<Shape, 'spelling'>, key: string, numbers: readonly unknown[]): Json {
  const text = spelling?.find(([name]) => name === key)?.[1];
  if (text === undefined) return jsonOf(numbers);
  const spelled = parseStored(text);
  return JSON.stringify(toPlain(spelled)) === JSON.stringify(numbers) ? spelled : jsonOf(numbers);
}

export function pointsOf(shape: Pick<Shape, 'spelling'>, { points }: Outline | Line): Json {
  return spelledNumbers(shape, 'points', points);
}

/** Here `extra` is the attributes, and `source` is what an entry carries along. */
function entryOf(record: Track | Shape | Link | Frame): Entry {
  return new Entry({ ...record, extra: record.source === undefined ? undefined : splitJsonObject(record.source) });
}

class ObjectWriter {
  readonly objects: ExportedObjects;
  /** It has written a solid, or labels on a cloud's points. */
  spatial = false;
  readonly #writer: SampleWriter;
  readonly #inputs: readonly Input[];
  readonly #frames: Map<RecordId | undefined, Map<number, number>>;

  constructor(writer: SampleWriter) {
    this.#writer = writer;
    this.objects = new ExportedObjects(writer.records);
    this.#inputs = writer.all('input');
    this.#frames = new Map(
      this.#inputs.map(({ id, frames }) => [id, new Map(frames?.map(({ at }, index) => [at, index]))]),
    );
  }

  track(track: Track): Json {
    const { index } = this.objects;
    const entry = entryOf(track).put('track_id', this.objects.numberOf(track)).put('category_id', track.category);
    const json = this.#finish('tracks', track, entry);
    const keys = index.inputsOf(track.id).flatMap((input) => index.keysOf(track.id, input));
    const shapes = this.inTimeOrder(keys.flatMap((key) => flatten(key) ?? [])).map((shape) => this.#shape(shape));
    if (isObject(json)) putBlocks(json, { shapes });
    return json;
  }

  link(link: Link): Json {
    const [from, to] = [this.objects.numberAt(link.from), this.objects.numberAt(link.to)];
    return this.#finish('links', link, entryOf(link).put('from_id', from).put('to_id', to));
  }

  frame(frame: Frame): Json {
    const entry = this.#moment(entryOf(frame), frame.time).put('annotated', frame.annotated);
    return entry.putBlock('attributes', objectOfExtra(frame.extra)).finish();
  }

  inTimeOrder<T extends { time: Time }>(records: readonly T[]): T[] {
    const rank = ({ time }: T): number => this.#indexOf(time) ?? this.#inputs.length;
    return [...records].sort((a, b) => rank(a) - rank(b) || a.time.at - b.time.at);
  }

  #shape(shape: FlatShape): Json {
    const { geometry } = shape;
    const onCloud = this.#inputs[this.#indexOf(shape.time) ?? -1]?.type === CLOUD_TYPE;
    this.spatial ||= isSolid(geometry) || (geometry?.type === 'mask' && onCloud);
    const entry = this.#moment(entryOf(shape), shape.time).put('type', geometry?.type);
    if (geometry?.type === 'mask') {
      entry.put('size', [geometry.height, geometry.width]).put('counts', geometry.rle);
      entry.put('erased_counts', shape.erased?.rle).put('counts__unreadable', shape.damaged?.rle);
    } else if (geometry?.type === 'cuboid') {
      entry
        .put('center', spelledNumbers(shape, 'center', geometry.center))
        .put('dimensions', spelledNumbers(shape, 'dimensions', geometry.size))
        .put('rotation', spelledNumbers(shape, 'rotation', geometry.rotation));
    } else if (geometry) entry.put('points', pointsOf(shape, geometry));
    entry.put('picture', shape.picture && entriesOf(shape.picture));
    entry.put('keyframe', shape.between && false).put('last', shape.last);
    return this.#finish('shapes', shape, entry);
  }

  /** Null for an input that has been removed. */
  #indexOf({ input }: Time): number | null {
    const index = this.#inputs.findIndex(({ id }) => id === input);
    return index >= 0 ? index : this.#inputs.length === 0 ? 0 : null;
  }

  #moment(entry: Entry, time: Time): Entry {
    const index = this.#indexOf(time);
    return entry
      .put('input', index === 0 ? undefined : index)
      .put('frame', this.#frames.get(time.input)?.get(time.at))
      .put('position_ms', this.#writer.clock.position(time));
  }

  #finish(block: string, record: Track | Shape | Link, entry: Entry): Json {
    return this.#writer.finish(block, record, entry.putBlock('attributes', objectOfExtra(record.extra)));
  }
}

export function writeObjects(sample: JsonObject, writer: SampleWriter): void {
  if (!sample.has('touchline') && !writer.records.some(({ kind }) => Object.hasOwn(OBJECT_RECORDS, kind))) return;
  const own = new ObjectWriter(writer);
  const { index, links } = own.objects;
  const frames = writer
    .all('frame')
    .filter(({ annotated, extra, source }) => annotated !== undefined || extra?.length || source);
  const coverage = writer.all('coverage');
  const listed = COVERAGE_STATES.map((state) => [
    COVERAGE_KEYS[state],
    coverage.flatMap((one) => (one.state === state ? one.category : [])),
  ]);
  const blocks = {
    tracks: index.tracks.map((track) => own.track(track)),
    links: links.map((link) => own.link(link)),
    frames: own.inTimeOrder(frames).map((frame) => own.frame(frame)),
    ...Object.fromEntries(listed),
  };
  putObjects(sample, blocks, own.spatial);
}

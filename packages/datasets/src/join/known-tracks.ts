import { hash } from 'node:crypto';
import { flatten } from '@touchline/formats';
import {
  frameId,
  isPrediction,
  isWithdrawn,
  type Millis,
  ObjectIndex,
  type RecordId,
  type SampleRecord,
  type Shape,
  type Time,
  type Track,
} from '@touchline/model';

export function derivedId(...parts: unknown[]): RecordId {
  return hash('sha256', JSON.stringify(parts)).slice(0, 16);
}

/** What makes two shapes the same one. Confidence does not: a confirmed prediction is still that prediction. */
export function contentOf({ geometry }: Pick<Shape, 'geometry'>, time: Time, { category, number }: Track): string {
  const figure =
    geometry?.type === 'mask'
      ? geometry.rle
      : geometry?.type === 'cuboid'
        ? [geometry.center, geometry.size, geometry.rotation]
        : geometry
          ? [geometry.type, geometry.points]
          : number;
  return derivedId(frameId(time), category, figure);
}

/** By input, the times of the first and the last keyframe that a track has ever had. Masks have none. */
export type Spans = Map<RecordId | undefined, { first: Millis; last: Millis }>;

/** The tracks that a sample has or had, by their shapes: as it was first imported, and as it is now. */
export class KnownTracks {
  readonly #byContent = new Map<string, Set<RecordId>>();
  /** Each one's contents, with whether they are predictions. */
  readonly #origins = new Set<string>();
  /** Where each has or had a shape. */
  readonly #frames = new Set<string>();
  readonly #spans = new Map<RecordId, Spans>();

  constructor(states: readonly (readonly SampleRecord[])[]) {
    for (const records of states) {
      const kept = records.filter((record) => !isWithdrawn(record));
      const index = new ObjectIndex(kept);
      for (const record of kept) {
        if (record.kind === 'shape') this.#noteShape(record);
        if (record.kind !== 'track') continue;
        const keys = index.inputsOf(record.id).flatMap((input) => index.keysOf(record.id, input));
        const contents = keys.flatMap((key) => {
          const shape = flatten(key);
          if (!shape) return [];
          const content = contentOf(shape, shape.time, record);
          this.#origins.add(`${record.id} ${content} ${isPrediction(shape)}`);
          return content;
        });
        for (const content of contents.length > 0 ? contents : [emptyContent(record)]) {
          this.#byContent.set(content, (this.#byContent.get(content) ?? new Set()).add(record.id));
        }
      }
    }
  }

  with(content: string): ReadonlySet<RecordId> {
    return this.#byContent.get(content) ?? new Set();
  }

  /** Whether the track has or had this shape as a prediction or, if not `predicted`, as a person's. */
  hasAs(track: RecordId, content: string, predicted: boolean): boolean {
    return this.#origins.has(`${track} ${content} ${predicted}`);
  }

  hasBeenOn(track: RecordId, time: Time): boolean {
    return this.#frames.has(`${track} ${frameId(time)}`);
  }

  spansOf(track: RecordId): Spans {
    return this.#spans.get(track) ?? new Map();
  }

  #noteShape({ track, time, geometry }: Shape): void {
    this.#frames.add(`${track} ${frameId(time)}`);
    if (!geometry || geometry.type === 'mask') return;
    const spans = this.spansOf(track);
    const { first = time.at, last = time.at } = spans.get(time.input) ?? {};
    this.#spans.set(track, spans.set(time.input, { first: Math.min(first, time.at), last: Math.max(last, time.at) }));
  }
}

/** Stands for the shapes of a track that has none. */
export function emptyContent({ category, number }: Track): string {
  return derivedId(category, number);
}

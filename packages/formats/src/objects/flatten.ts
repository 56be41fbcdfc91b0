import { type Mask, sameSize, union } from '@touchline/geometry';
import {
  confidenceOf,
  frameAttributes,
  type Key,
  type Link,
  liveRecords,
  maskOf,
  ObjectIndex,
  outlineOf,
  type RecordId,
  readStroke,
  renumbered,
  type SampleRecord,
  type Shape,
  type Stroke,
  solidOf,
  strokeOf,
  type Track,
} from '@touchline/model';

/** All that a track has on one frame, as one shape. */
export interface FlatShape extends Shape {
  /** What was erased from pixels that are in a missing file. */
  erased?: Stroke;
  /** An imported mask that cannot be read, and that has been painted over. */
  damaged?: Stroke;
}

function erasedIn(strokes: readonly Stroke[]): Stroke | undefined {
  const masks = strokes.flatMap((stroke) => (stroke.erase ? readStroke(stroke) : []));
  const [first, ...rest] = masks.filter((mask): mask is Mask => 'edges' in mask);
  return first && strokeOf(rest.filter((mask) => sameSize(mask, first)).reduce(union, first), true);
}

/** Undefined for a mask that has been erased altogether. An untouched mask keeps its string, and is not decoded. */
export function flatten(key: Key): FlatShape | undefined {
  const { shapes } = key;
  const [first, last] = [shapes[0], shapes.at(-1)];
  if (!first || !last) return undefined;
  const strokes = shapes.flatMap(({ geometry }) => (geometry?.type === 'mask' ? geometry : []));
  const solid = solidOf(key);
  if (first === last && !strokes[0]?.erase && (!solid || solid === first.geometry)) return first;
  const shared = {
    extra: frameAttributes(key),
    confidence: confidenceOf(key),
    between: shapes.every(({ between }) => between) || undefined,
    source: shapes.find(({ source }) => source !== undefined)?.source,
  };
  if (solid) return { ...last, ...shared, geometry: solid, moved: undefined, resized: undefined, turned: undefined };
  if (outlineOf(key)) return { ...last, ...shared };
  const mask = maskOf(shapes);
  const absent = shapes.some(({ geometry }) => !geometry);
  const damaged = strokes.find((stroke) => !('edges' in readStroke(stroke)));
  if (!mask?.edges.length && !absent) return damaged && { ...first, ...shared, geometry: damaged };
  return {
    ...first,
    ...shared,
    geometry: mask && strokeOf(mask),
    erased: absent ? erasedIn(strokes) : undefined,
    damaged,
  };
}

/** A sample's objects as every export sees them. */
export class ExportedObjects {
  readonly index: ObjectIndex;
  /** Without those of which an end has been deleted. */
  readonly links: readonly Link[];
  readonly #numbers: Map<RecordId, number>;

  constructor(records: readonly SampleRecord[]) {
    this.index = new ObjectIndex(records);
    const changed = renumbered(this.index.tracks);
    this.#numbers = new Map(this.index.tracks.map((track) => [track.id, changed.get(track) ?? track.number]));
    this.links = liveRecords(records, 'link').filter(({ from, to }) =>
      [from, to].every((end) => end === undefined || this.#numbers.has(end)),
    );
  }

  /** No two tracks share one. */
  numberOf(track: Track): number {
    return this.#numbers.get(track.id) ?? track.number;
  }

  numberAt(end: RecordId | undefined): number | undefined {
    return end === undefined ? undefined : this.#numbers.get(end);
  }
}

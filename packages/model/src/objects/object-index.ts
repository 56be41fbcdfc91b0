import type { AnyRecord } from '../kinds.ts';
import { partition } from '../partition.ts';
import { byOrder, type RecordId } from '../record.ts';
import type { Millis } from '../time.ts';
import type { Shape, Track } from './records.ts';
import { continues, type FrameSpan, type Key, outlineBetween, outlineOf, type Sighting } from './sighting.ts';
import { solidBetween, solidOf } from './solid.ts';

/** The index of the first key at `at` or later. */
export function keyIndex(keys: readonly Key[], at: Millis): number {
  return partition(keys, (key) => key.at < at);
}

/** A sample's tracks with their keys in time order. Finding what is on a frame costs a search per track, and decodes nothing. */
export class ObjectIndex {
  readonly #tracks = new Map<RecordId, Track>();
  readonly #shapes = new Map<RecordId, Shape>();
  readonly #keys = new Map<RecordId, Map<RecordId | undefined, Key[]>>();
  #live: readonly Track[] | undefined;
  #revision = 0;

  constructor(records: Iterable<AnyRecord>) {
    for (const record of records) this.put(record);
  }

  /** Rises whenever a track or a shape changes. */
  get revision(): number {
    return this.#revision;
  }

  /** Those that are not deleted, in order. The same array until one changes. */
  get tracks(): readonly Track[] {
    this.#live ??= [...this.#tracks.values()].filter((track) => !track.deleted).sort(byOrder);
    return this.#live;
  }

  /** Deleted ones included, in no particular order. */
  get everyTrack(): readonly Track[] {
    return [...this.#tracks.values()];
  }

  /** No track has had it, deleted ones included. */
  get nextNumber(): number {
    let highest = 0;
    for (const { number } of this.#tracks.values()) highest = Math.max(highest, number);
    return highest + 1;
  }

  /** Takes in a record's latest state. */
  put(record: AnyRecord): void {
    if (record.kind === 'track') {
      this.#tracks.set(record.id, record);
      this.#live = undefined;
    } else if (record.kind === 'shape') {
      const old = this.#shapes.get(record.id);
      if (old) this.#change(old, (shapes) => shapes.filter((shape) => shape !== old));
      this.#shapes.set(record.id, record);
      if (!record.deleted) this.#change(record, (shapes) => [...shapes, record].sort(byOrder));
    } else return;
    this.#revision++;
  }

  /** The inputs on which a track has shapes. */
  inputsOf(track: RecordId): (RecordId | undefined)[] {
    return [...(this.#keys.get(track) ?? [])].flatMap(([input, keys]) => (keys.length > 0 ? [input] : []));
  }

  /** The list changes in place; its keys do not. */
  keysOf(track: RecordId, input: RecordId | undefined): readonly Key[] {
    return this.#keys.get(track)?.get(input) ?? [];
  }

  shapesOf(track: RecordId): Shape[] {
    return this.inputsOf(track).flatMap((input) => this.keysOf(track, input).flatMap(({ shapes }) => shapes));
  }

  sighting(track: Track, frame: FrameSpan): Sighting | undefined {
    const keys = this.keysOf(track.id, frame.input);
    const index = keyIndex(keys, frame.at);
    const [before, next] = [keys[index - 1], keys[index]];
    if (next && (next.at === frame.at || next.at < (frame.until ?? frame.at))) {
      return { track, frame, key: next, own: true, outline: outlineOf(next), solid: solidOf(next) };
    }
    if (!before || !continues(before)) return undefined;
    const [outline, solid] = [outlineBetween(before, next, frame.at), solidBetween(before, next, frame.at)];
    return { track, frame, key: before, own: false, outline, solid };
  }

  /** From the back to the front. */
  on(frame: FrameSpan): Sighting[] {
    return this.tracks.flatMap((track) => this.sighting(track, frame) ?? []);
  }

  #change({ track, time: { input, at } }: Shape, change: (shapes: readonly Shape[]) => Shape[]): void {
    const byInput = this.#keys.get(track) ?? new Map<RecordId | undefined, Key[]>();
    const keys = byInput.get(input) ?? [];
    this.#keys.set(track, byInput.set(input, keys));
    const index = keyIndex(keys, at);
    const old = keys[index]?.at === at ? keys[index] : undefined;
    const shapes = change(old?.shapes ?? []);
    keys.splice(index, old ? 1 : 0, ...(shapes.length > 0 ? [{ at, shapes }] : []));
  }
}

/** New numbers for tracks that share theirs with an earlier one. Those in `settled` count as earlier than the rest. */
export function renumbered(tracks: readonly Track[], settled: ReadonlySet<Track> = new Set()): Map<Track, number> {
  const rank = (track: Track): number => Number(!settled.has(track));
  const [taken, numbers] = [new Set<number>(), new Map<Track, number>()];
  let highest = tracks.reduce((most, { number }) => Math.max(most, number), 0);
  for (const track of [...tracks].sort((a, b) => rank(a) - rank(b) || byOrder(a, b))) {
    if (taken.has(track.number)) numbers.set(track, ++highest);
    taken.add(track.number);
  }
  return numbers;
}

import type { Categories } from '@touchline/model';
import { append, listIn, objectIn, objectOf } from '../hub/values.ts';
import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { trackNumber } from '../osl/objects/values.ts';

export interface DraftTrack {
  number: number;
  category: number | undefined;
  json: JsonObject;
  /** Among the label's tracks. */
  place: number;
  /** The time of its latest shape on the sensor that is being read. */
  seen?: number;
}

/** What says which object an annotation is. Older labels have only `id`. */
export function identityOf(annotation: Json | undefined): number | undefined {
  if (!isObject(annotation)) return undefined;
  return trackNumber.read(annotation.get('track_id') ?? null) ?? trackNumber.read(annotation.get('id') ?? null);
}

/** A label's tracks, as its frames name them. */
export class Tracks {
  readonly all: DraftTrack[] = [];
  readonly #named = new Map<number | undefined, DraftTrack[]>();
  #highest = 0;
  #input = 0;

  constructor(annotations: readonly Json[]) {
    for (const annotation of annotations) this.#highest = Math.max(this.#highest, identityOf(annotation) ?? 0);
  }

  /** What follows is on this input. */
  turnTo(input: number): void {
    this.#input = input;
    for (const track of this.all) track.seen = undefined;
  }

  has(identity: number): boolean {
    return this.#named.has(identity);
  }

  isOn(identity: number, at: number): boolean {
    return this.#named.get(identity)?.some(({ seen }) => seen === at) ?? false;
  }

  /**
   * The track that gets a shape on this frame. An `id` alone may have been given anew on each frame, so it is
   * followed only within one category. A second object of one identity gets a number of its own.
   */
  claim(identity: number | undefined, category: number | undefined, certain: boolean, at: number): DraftTrack {
    const namesakes = this.#named.get(identity) ?? [];
    let track = namesakes.find(
      (one) => identity !== undefined && one.seen !== at && (certain || one.category === category),
    );
    if (!track) {
      const number = identity === undefined || namesakes.length > 0 ? ++this.#highest : identity;
      this.#highest = Math.max(this.#highest, number);
      track = { number, category, place: this.all.length, json: objectOf({ track_id: number, category_id: category }) };
      this.all.push(track);
      if (identity !== undefined) this.#named.set(identity, [...namesakes, track]);
    }
    track.seen = at;
    return track;
  }

  /** A new track, for pixels that no annotation lists. */
  unlisted(): DraftTrack {
    return this.claim(undefined, undefined, false, 0);
  }

  add(track: DraftTrack, shape: JsonObject): void {
    append(track.json, 'shapes', this.#input > 0 ? shape.set('input', this.#input) : shape);
  }

  /** An outline would otherwise go on into a frame that does not have it. */
  markEnds(times: readonly number[]): void {
    const following = new Map<Json | undefined, number | undefined>(times.map((at, index) => [at, times[index + 1]]));
    for (const { json } of this.all) {
      const shapes = listIn(json, 'shapes')
        .filter(isObject)
        .filter((shape) => (shape.get('input') ?? 0) === this.#input);
      for (const [index, shape] of shapes.entries()) {
        const next = following.get(shape.get('position_ms'));
        if (
          shape.has('type') &&
          !shape.has('counts') &&
          next !== undefined &&
          shapes[index + 1]?.get('position_ms') !== next
        )
          shape.set('last', true);
      }
    }
  }

  /** The file repeats a track-level value on every frame. One that differs between them stays with the frames. */
  liftAttributes(categories: Categories, several: boolean): void {
    for (const { json, category } of this.all) {
      const values = listIn(json, 'shapes').map((shape) => objectIn(shape, 'attributes'));
      for (const { name, is_track_level, sensors } of categories.get(category).attributes) {
        const value = is_track_level && (!several || sensors === 'all') ? values[0]?.get(name) : undefined;
        if (value === undefined) continue;
        if (!values.every((own) => own?.has(name) && printCompact(own.get(name) ?? null) === printCompact(value)))
          continue;
        json.set('attributes', (objectIn(json, 'attributes') ?? new Map()).set(name, value));
        for (const own of values) own?.delete(name);
      }
    }
  }
}

import { Signal } from '@touchline/client';
import type { FrameInRow } from '@touchline/document';
import {
  type CategoryView,
  type Input,
  type ObjectIndex,
  oncePer,
  type RecordId,
  type Sighting,
  type Track,
} from '@touchline/model';
import { useWatch } from '../shell/watch.ts';
import { useSample } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { rowOf } from './frames.ts';

/** The category that was last chosen stays from one sample to the next. */
const chosenCategory = new WeakMap<OpenProject, number>();

function withAll(set: ReadonlySet<RecordId>, ids: readonly RecordId[], member: boolean): ReadonlySet<RecordId> {
  return new Set(member ? [...set, ...ids] : [...set].filter((id) => !ids.includes(id)));
}

/** An object from someone's pass, shown over the sample's own while a reviewer decides on it. */
export interface Candidate {
  author: string;
  objects: ObjectIndex;
  chosen: boolean;
}

/** What is mine about the objects of an open sample. The selection is the sample's, and holds tracks and links. */
export class PictureState {
  /** The frame or the active input is another. It fires on every frame during play. */
  readonly moved = new Signal();
  /** That, or the category, or what is hidden or locked, or anything that the sample's `changed` tells of. */
  readonly changed = new Signal();
  readonly #sample: OpenSample;
  #row: FrameInRow;
  #hidden: ReadonlySet<RecordId> = new Set();
  #locked: ReadonlySet<RecordId> = new Set();
  #candidates: readonly Candidate[] = [];

  /** It listens only to what the sample owns, and so ends with it. */
  constructor(sample: OpenSample) {
    this.#sample = sample;
    this.#row = rowOf(sample.playback, this.input);
    const follow = (): void => void (this.#follow() && this.changed.emit());
    sample.playback.onFrame(follow);
    sample.playback.subscribe(follow);
    sample.changed.on(() => {
      this.#follow();
      this.changed.emit();
    });
  }

  /** The input that is drawn on: the watched one. */
  get input(): Input | undefined {
    const { watched } = this.#sample.playback.getState();
    return this.#sample.inputs.find(({ id }) => id === watched);
  }

  /** The active input's frame at the playhead. The same object until that is another. */
  get row(): FrameInRow {
    return this.#row;
  }

  /** What new objects get: the one chosen, else the project's first. Unset while it has none. */
  get category(): CategoryView | undefined {
    const { categories } = this.#sample.project.taxonomy;
    const chosen = categories.get(chosenCategory.get(this.#sample.project));
    const [first] = categories.records;
    return chosen.listed ? chosen : first && categories.get(first.number);
  }

  /** Tracks that are not drawn. The same set until it changes. */
  get hidden(): ReadonlySet<RecordId> {
    return this.#hidden;
  }

  /** Tracks that the pointer cannot pick or change. The same set until it changes. */
  get locked(): ReadonlySet<RecordId> {
    return this.#locked;
  }

  /** The same array until it changes. */
  get candidates(): readonly Candidate[] {
    return this.#candidates;
  }

  /** In the order of choosing. */
  selectedTracks(): Track[] {
    return [...this.#sample.state.selection].flatMap((id) => this.#sample.table.live('track', id) ?? []);
  }

  /** Those of them that are on this frame. */
  selectedHere(): Sighting[] {
    const { objects } = this.#sample.table;
    return this.selectedTracks().flatMap((track) => objects.sighting(track, this.#row.frame) ?? []);
  }

  chooseCategory(number: number): void {
    chosenCategory.set(this.#sample.project, number);
    this.changed.emit();
  }

  setHidden(tracks: readonly RecordId[], hidden: boolean): void {
    this.#hidden = withAll(this.#hidden, tracks, hidden);
    this.changed.emit();
  }

  setLocked(tracks: readonly RecordId[], locked: boolean): void {
    this.#locked = withAll(this.#locked, tracks, locked);
    this.changed.emit();
  }

  showCandidates(candidates: readonly Candidate[]): void {
    this.#candidates = candidates;
    this.changed.emit();
  }

  #follow(): boolean {
    const row = rowOf(this.#sample.playback, this.input);
    if (JSON.stringify(row) === JSON.stringify(this.#row)) return false;
    this.#row = row;
    this.moved.emit();
    return true;
  }
}

export const pictureOf = oncePer((sample: OpenSample) => new PictureState(sample));

/** Renders again when `read` gives another value. Reading `row` renders on every frame. */
export function usePictureValue<T>(read: (picture: PictureState) => T): T {
  const picture = pictureOf(useSample());
  return useWatch(picture.changed, () => read(picture));
}

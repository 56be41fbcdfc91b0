import { Clock, clamp, type Input, liveRecords, type Millis, type RecordId, type Time } from '@touchline/model';
import { Drive } from './drive.ts';
import { covers, type Extent, FrameGrid, frameOn, positionOf, type Track } from './frame-grid.ts';
import { Lineup } from './lineup.ts';
import { OnScreen } from './on-screen.ts';
import { type InputStatus, type PlaybackState, RATES, sameState } from './playback-state.ts';
import type { Source } from './source.ts';

/** Within this much of the newest picture, a live stream counts as being watched live. */
const LIVE_SLACK: Millis = 4000;
/** With nothing to play, the clock is lengthened in steps of this much, so that it stays ahead of the playhead. */
const ROOM: Millis = 60_000;
/** A later time is taken for a typing mistake. */
const LONGEST_WITHOUT_MEDIA: Millis = 100 * 3_600_000;

/**
 * The playhead of one open sample. Every position is on the sample's clock and is that of a frame.
 * With nothing playable it runs on as a plain clock, so that annotations stay editable.
 */
export class Playback {
  readonly onScreen = new OnScreen();
  #clock = new Clock([]);
  #grid = new FrameGrid([], undefined, this.#clock, undefined);
  #cover: Extent | undefined;
  /** The latest position that was asked for or played to. With nothing to play, the extent reaches past it. */
  #furthest: Millis = 0;
  /** Kept unsnapped, so that it finds its own frame when an index arrives later. */
  #wanted: Millis = 0;
  #position: Millis = 0;
  /** The run of steps that led to `to`. */
  #steps: { from: Millis; count: number; to: Millis } | undefined;
  #settings = { playing: false, rate: 1, volume: 1, muted: false };
  #state: PlaybackState;
  readonly #lineup = new Lineup();
  readonly #listeners = new Set<() => void>();
  readonly #frameListeners = new Set<(position: Millis) => void>();
  readonly #drive = new Drive(this.#lineup, {
    moved: (position) => {
      if (this.#lineup.watched?.trimEnd === undefined) this.#makeRoom(position + ROOM / 4);
      this.#settle(position, false);
    },
    stopped: () => this.pause(),
  });

  /** `inputs` are the sample's input records, deleted ones included. `<Stage>` keeps them up to date. */
  constructor(inputs: readonly Input[] = []) {
    this.#state = this.#describe();
    this.setInputs(inputs);
  }

  /** The position of the frame on screen; straight after a seek, of the frame on its way there. */
  get position(): Millis {
    return this.#position;
  }

  /** The number of that frame in its file, from 0. */
  get frame(): number {
    return this.frameAt(this.#position);
  }

  /** The latest position that `goTo` can reach. */
  get furthestEnd(): Millis {
    return Math.max(this.#grid.extent.end, this.#grid.tracks.length > 0 ? 0 : LONGEST_WITHOUT_MEDIA);
  }

  get clock(): Clock {
    return this.#clock;
  }

  /** What to store for the frame on screen or, given a position, for the frame there. */
  time(position: Millis = this.#position): Time {
    const start = position === this.#position ? position : this.snap(position);
    return this.#clock.time({ start }, this.#grid.trackAt(start).input);
  }

  /** The position of the frame that `position` shows, within the extent. */
  snap(position: Millis): Millis {
    return this.#grid.snap(position);
  }

  /** The position so many frames later, or earlier if negative, within the extent. */
  moveBy(position: Millis, frames: number): Millis {
    return this.#grid.move(position, frames);
  }

  frameAt(position: Millis): number {
    return frameOn(this.#grid.trackAt(position), position);
  }

  /** An input's frames on the clock. One that has none to show runs at a steady beat. */
  trackOf(input: RecordId | undefined): Track {
    return this.#grid.trackOf(input);
  }

  hasPicture(position: Millis): boolean {
    return this.#grid.tracks.some((track) => covers(track, position));
  }

  play(): void {
    if (this.#settings.playing) return;
    this.#settings.playing = true;
    const finished = !this.#state.live && !this.#lineup.waiting && this.moveBy(this.#position, 1) === this.#position;
    this.#settle(finished ? this.#grid.extent.start : this.#wanted, true);
  }

  pause(): void {
    this.#settings.playing = false;
    this.#settle(this.#wanted, true);
  }

  toggle(): void {
    if (this.#settings.playing) this.pause();
    else this.play();
  }

  /** Goes on playing if it was. Cheap enough to call on every pointer move. */
  seek(position: Millis): void {
    if (Number.isFinite(position)) this.#settle(this.#within(position), true);
  }

  /** Like `seek`, for a position that someone named. Where no video says how long the sample is, any can be reached. */
  goTo(position: Millis): void {
    if (!Number.isFinite(position)) return;
    this.#makeRoom(position);
    this.seek(position);
  }

  /** Moves by a length of time, and by a frame at least. Going there and back returns to the same frame. */
  skip(ms: Millis): void {
    const target = this.#within(this.#wanted) + ms;
    this.#makeRoom(target);
    this.seek(this.snap(target) === this.#position ? this.moveBy(this.#position, Math.sign(ms)) : target);
  }

  /** By its number in the watched file. */
  seekFrame(frame: number): void {
    this.goTo(positionOf(this.#grid.tracks[0] ?? this.#grid.trackAt(this.#position), frame));
  }

  /** Pauses, and moves by whole frames. */
  step(frames: number): void {
    this.#settings.playing = false;
    const to = this.moveBy(this.#position, frames);
    const { from, count } = this.#stepped() ?? { from: this.#position, count: 0 };
    this.#steps = { from, count: to === this.#position ? count : count + frames, to };
    this.#settle(to, true);
  }

  /** From 0.25 to 4. */
  setRate(rate: number): void {
    if (Number.isFinite(rate)) this.#settings.rate = clamp(rate, 0.25, 4);
    this.#settle(this.#wanted, true);
  }

  /** To the next of `RATES`: faster for 1, slower for -1. */
  shiftRate(direction: 1 | -1): void {
    const { rate } = this.#settings;
    this.setRate((direction > 0 ? RATES.find((next) => next > rate) : RATES.findLast((next) => next < rate)) ?? rate);
  }

  /** Plays a live stream from its newest picture. */
  goLive(): void {
    const edge = this.#liveEdge();
    if (edge === undefined) return;
    Object.assign(this.#settings, { playing: true, rate: 1 });
    this.#settle(edge, true);
  }

  setSound(sound: { volume?: number; muted?: boolean }): void {
    Object.assign(this.#settings, sound);
    this.#rebuild();
  }

  /** Until told otherwise, only the watched input is heard. */
  setAudible(input: RecordId, audible: boolean): void {
    this.#lineup.sound.set(input, audible);
    this.#rebuild();
  }

  /** Makes this the input whose frames are stepped through and tagged. */
  watch(input: RecordId): void {
    this.#lineup.chosen = input;
    this.#steps = undefined;
    this.#rebuild();
  }

  /** Says whether the watched input is the only one in view. */
  setAlone(alone: boolean): void {
    this.#lineup.alone = alone;
    this.#rebuild();
  }

  /** Stretches the extent over this span too, such as that of the annotations. It replaces the last one given. */
  cover(span: Extent | undefined): void {
    if (span?.start === this.#cover?.start && span?.end === this.#cover?.end) return;
    this.#cover = span;
    this.#rebuild();
  }

  setInputs(inputs: readonly Input[]): void {
    const held = this.#clock.time({ start: this.#wanted }, this.#grid.trackAt(this.#position).input);
    this.#lineup.inputs = liveRecords(inputs, 'input');
    this.#clock = new Clock(inputs);
    // The picture stays when the clock's zero moves.
    if (held.input !== undefined) this.#wanted = this.#clock.position(held);
    this.#rebuild();
  }

  /** How a view reports: its source (again whenever its frames change), that it has none, or that it is loading. */
  attach(input: RecordId, source: Source | 'unavailable' | undefined): void {
    const before = this.source(input);
    const untouched = this.#wanted === 0 && !this.#lineup.reports.has(input);
    if (source) this.#lineup.reports.set(input, source);
    else this.#lineup.reports.delete(input);
    const edge = untouched ? this.#liveEdge() : undefined;
    if (edge !== undefined) [this.#wanted, this.#settings.playing] = [edge, true];
    this.#rebuild(this.source(input) === before && input === this.#state.watched);
  }

  source(input: RecordId | undefined): Source | undefined {
    return this.#lineup.source(input);
  }

  /** Calls back whenever the position changes, outside React. Returns the way to stop. */
  readonly onFrame = (listener: (position: Millis) => void): (() => void) => {
    this.#frameListeners.add(listener);
    return () => this.#frameListeners.delete(listener);
  };

  /** With `getState`, for `useSyncExternalStore`. It does not fire as frames go by. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly getState = (): PlaybackState => this.#state;

  #makeRoom(position: Millis): void {
    if (this.#grid.tracks.length > 0 || position < this.#grid.extent.end) return;
    this.#furthest = Math.min(position, LONGEST_WITHOUT_MEDIA);
    this.#rebuild();
  }

  #within(position: Millis): Millis {
    const { start, end } = this.#grid.extent;
    return this.#lineup.waiting ? position : Math.min(Math.max(position, start), end);
  }

  #liveEdge(): Millis | undefined {
    const input = this.#lineup.watched?.id;
    const edge = this.source(input)?.liveEdge;
    return edge === undefined ? undefined : edge + this.#clock.offset(input);
  }

  #stepped(): { from: Millis; count: number } | undefined {
    return this.#steps?.to === this.#wanted ? this.#steps : undefined;
  }

  /** `refined` says that the watched input now knows its frames better. */
  #rebuild(refined = false): void {
    const lineup = this.#lineup;
    const { muted, volume } = this.#settings;
    for (const { id } of lineup.inputs) lineup.source(id)?.setVolume?.(muted || !lineup.isAudible(id) ? 0 : volume);
    const tracks = lineup.tracks(this.#clock);
    const room = tracks.length === 0 && this.#furthest > 0 ? (Math.floor(this.#furthest / ROOM) + 1) * ROOM : 0;
    const cover =
      room > 0 ? { start: this.#cover?.start ?? 0, end: Math.max(this.#cover?.end ?? 0, room) } : this.#cover;
    this.#grid = new FrameGrid(tracks, lineup.watched, this.#clock, cover);
    // Steps into a part of a stream that had not been read were guesses, so they are taken again.
    const steps = refined ? this.#stepped() : undefined;
    if (steps && this.hasPicture(steps.from)) {
      this.#wanted = this.moveBy(steps.from, steps.count);
      this.#steps = { ...steps, to: this.#wanted };
    }
    this.#settle(this.#wanted, false);
  }

  #settle(wanted: Millis, jump: boolean): void {
    const waiting = this.#lineup.waiting;
    const before = this.#position;
    this.#wanted = wanted;
    this.#position = waiting ? Math.round(wanted) : this.snap(wanted);
    const rate = this.#settings.playing && !waiting ? this.#settings.rate : 0;
    this.#drive.steer({ grid: this.#grid, position: this.#position, rate }, jump);
    const state = this.#describe();
    if (!sameState(state, this.#state)) {
      this.#state = state;
      for (const listener of this.#listeners) listener();
    }
    if (this.#position !== before) for (const listener of this.#frameListeners) listener(this.#position);
  }

  #describe(): PlaybackState {
    const statusOf = ({ id }: Input): InputStatus => {
      if (!this.source(id)) return this.#lineup.reports.has(id) ? 'unavailable' : 'loading';
      return this.#grid.tracks.some((track) => track.input === id && covers(track, this.#position))
        ? 'ready'
        : 'outside';
    };
    const edge = this.#liveEdge();
    const atEdge = edge !== undefined && this.#settings.playing && this.#position >= edge - LIVE_SLACK;
    return {
      ...this.#settings,
      extent: this.#grid.extent,
      watched: this.#lineup.watched?.id,
      inputs: this.#lineup.inputs.map((input) => ({
        id: input.id,
        status: statusOf(input),
        audible: this.#lineup.isAudible(input.id),
      })),
      live: edge === undefined ? undefined : atEdge ? 'edge' : 'behind',
    };
  }
}

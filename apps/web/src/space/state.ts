import { Signal } from '@touchline/client';
import type { Viewpoint } from '@touchline/document';
import { ORIGIN, type Point, type Pose, plus, rotate, scaled, turnOf, type Vec3 } from '@touchline/geometry';
import { type FrameSpan, isCloud, type RecordId } from '@touchline/model';
import { pictureOf } from '../picture/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Survey } from './clouds/survey.ts';
import type { PlacedCloud } from './eye.ts';

/** The frame that a cloud's view has on screen. */
export interface Shown {
  frame: FrameSpan;
  /** The vehicle, without its tilt. */
  ego: Pose;
  /** Unset where the file is missing or unreadable. */
  placed: PlacedCloud | undefined;
  /** Of the first cloud that was shown, so that colours do not change from frame to frame. */
  survey: Survey | undefined;
}

const HOME: Viewpoint = { target: ORIGIN, azimuth: 0, elevation: 0.65, distance: 50 };
const [CLOSEST, FURTHEST] = [0.3, 20_000];

/** What is mine about the clouds of an open sample: where I look from, and what has loaded. */
export class SpaceState {
  readonly changed = new Signal();
  /** Another frame or cloud is on screen. */
  readonly loaded = new Signal();
  /** For each camera, finds the object whose projection is at a place in its picture. */
  readonly projected = new Map<RecordId, (point: Point) => RecordId | undefined>();
  readonly #shown = new Map<RecordId | undefined, Shown | undefined>();
  #home = HOME;
  #settled = false;
  #viewpoint: Viewpoint | undefined;
  #sideZoom = 1;
  #floor: number | undefined;

  get viewpoint(): Viewpoint {
    return this.#viewpoint ?? this.#home;
  }

  get sideZoom(): number {
    return this.#sideZoom;
  }

  /** Points lower than this above the ground are neither shown nor painted. */
  get floor(): number | undefined {
    return this.#floor;
  }

  shown(input: RecordId | undefined): Shown | undefined {
    return this.#shown.get(input);
  }

  /** The first cloud to come decides where the view starts. */
  show(input: RecordId, shown: Shown | undefined): void {
    this.#shown.set(input, shown);
    if (!this.#settled && shown?.survey) this.#home = { ...HOME, ...shown.survey.overview };
    this.#settled ||= shown?.placed !== undefined && shown.survey !== undefined;
    this.loaded.emit();
    this.changed.emit();
  }

  /** Without a change, it goes back to where it started. */
  look(change?: Partial<Viewpoint>): void {
    const next = { ...this.viewpoint, ...change };
    const elevation = Math.min(Math.max(next.elevation, -Math.PI / 2), Math.PI / 2);
    this.#viewpoint = change && { ...next, elevation, distance: Math.min(Math.max(next.distance, CLOSEST), FURTHEST) };
    if (!change) this.#sideZoom = 1;
    this.changed.emit();
  }

  orbit(around: number, down: number): void {
    this.look({ azimuth: this.viewpoint.azimuth + around, elevation: this.viewpoint.elevation + down });
  }

  /** Over the ground, in metres ahead and to the left as the view faces. */
  pan(ahead: number, left: number): void {
    const { target, azimuth } = this.viewpoint;
    this.look({ target: plus(target, rotate(turnOf({ yaw: azimuth }), [ahead, left, 0])) });
  }

  /** `toward` counts from the vehicle, and stays where it is on screen. A factor of 0 resets the view. */
  zoomBy(factor: number, toward: Vec3 = this.viewpoint.target): void {
    if (factor === 0) return void this.look();
    const { target, distance } = this.viewpoint;
    const kept = Math.min(Math.max(distance / factor, CLOSEST), FURTHEST) / distance;
    this.look({ distance: distance * kept, target: plus(scaled(target, kept), scaled(toward, 1 - kept)) });
  }

  zoomSides(factor: number): void {
    this.#sideZoom = Math.min(Math.max(this.#sideZoom * factor, 0.1), 10);
    this.changed.emit();
  }

  setFloor(floor: number | undefined): void {
    this.#floor = floor;
    this.changed.emit();
  }
}

const states = new WeakMap<OpenSample, SpaceState>();

export function spaceOf(sample: OpenSample): SpaceState {
  const state = states.get(sample) ?? new SpaceState();
  states.set(sample, state);
  return state;
}

/** Whether the input that is drawn on is a cloud. */
export function inSpace(sample: OpenSample): boolean {
  return isCloud(pictureOf(sample).input);
}

export function hasCloud({ table }: OpenSample): boolean {
  return table.all('input').some(isCloud);
}

/** The height of the ground in the world. */
export function groundOf({ ego, survey }: Shown): number {
  return ego.position[2] + (survey?.ground ?? 0);
}

/** The height in the world below which points are hidden. */
export function floorOf({ floor }: SpaceState, shown: Shown): number {
  return floor === undefined ? -Infinity : groundOf(shown) + floor;
}

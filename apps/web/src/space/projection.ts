import {
  axesOf,
  boundsOf,
  combinePoses,
  invertPose,
  type Lens,
  mix,
  type Point,
  type Pose,
  type Projector,
  projectorOf,
  type Size,
  transform,
  type Vec3,
} from '@touchline/geometry';
import { type Input, type Outline, placementOf, type Solid, sensorPose } from '@touchline/model';
import type { PlacedCloud } from './eye.ts';
import { edgesOf } from './solids.ts';

/** An edge is followed in this many steps, since distortion bends it and part of it may be behind the camera. */
const STEPS = 12;

const projectors = new WeakMap<Lens, Projector>();

/** The world as one camera sees it on one frame, in the pixels of its picture. */
export class Projection {
  readonly #intoCamera: Pose;
  readonly #project: Projector;

  /** Undefined for an input that has no calibration. */
  static of(input: Input, frame: number | undefined): Projection | undefined {
    const placement = placementOf(input, frame);
    return placement.lens && new Projection(placement.lens, sensorPose(placement));
  }

  private constructor(lens: Lens, pose: Pose) {
    this.#intoCamera = invertPose(pose);
    this.#project = projectors.get(lens) ?? projectorOf(lens);
    projectors.set(lens, this.#project);
  }

  point(point: Vec3): Point | undefined {
    return this.#project(transform(this.#intoCamera, point));
  }

  /** The parts of a shape's edges that the lens takes in. A point is a line of one. */
  lines(solid: Solid): Point[][] {
    if (solid.type === 'point3d')
      return solid.points.flatMap((point) => [this.point(point)].flatMap((one) => (one ? [[one]] : [])));
    return edgesOf(solid).flatMap((edge) => {
      const [from, to] = [transform(this.#intoCamera, edge[0]), transform(this.#intoCamera, edge[1])];
      if (from[2] < 0 && to[2] < 0) return [];
      const steps = Array.from({ length: STEPS + 1 }, (_, step) => this.#project(mix(from, to, step / STEPS)));
      const seen = steps.filter((point) => point !== undefined);
      return seen.length > 1 ? [seen] : [];
    });
  }

  /** The box around what is seen of a shape in a picture of this size. */
  box(solid: Solid, size: Size): Outline | undefined {
    const points = this.lines(solid).flat();
    if (points.length === 0) return undefined;
    const { x, y, width, height } = boundsOf(points);
    const within = (value: number, end: number): number => Math.round(Math.min(Math.max(value, 0), end) * 100) / 100;
    const from: Point = [within(x, size.width), within(y, size.height)];
    const to: Point = [within(x + width, size.width), within(y + height, size.height)];
    return to[0] > from[0] && to[1] > from[1] ? { type: 'box', points: [from, to] } : undefined;
  }

  eachPoint(
    { cloud: { positions, count }, pose }: PlacedCloud,
    visit: (index: number, pixel: Point, depth: number) => void,
  ): void {
    const { position, rotation } = combinePoses(this.#intoCamera, pose);
    const [a, b, c] = axesOf(rotation);
    for (let index = 0; index < count; index++) {
      const x = positions[index * 3] ?? 0;
      const y = positions[index * 3 + 1] ?? 0;
      const z = positions[index * 3 + 2] ?? 0;
      const depth = a[2] * x + b[2] * y + c[2] * z + position[2];
      if (!(depth > 0)) continue;
      const pixel = this.#project([
        a[0] * x + b[0] * y + c[0] * z + position[0],
        a[1] * x + b[1] * y + c[1] * z + position[1],
        depth,
      ]);
      if (pixel) visit(index, pixel, depth);
    }
  }
}

export function isCalibrated(input: Input): boolean {
  return input.lens !== undefined || (input.frames?.some(({ lens }) => lens) ?? false);
}

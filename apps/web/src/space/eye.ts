import type { Viewpoint } from '@touchline/document';
import {
  axesOf,
  type Bounds,
  cross,
  dot,
  minus,
  type Point,
  type Pose,
  plus,
  rotate,
  scaled,
  transform,
  type Vec3,
} from '@touchline/geometry';
import type { Cloud } from '@touchline/media/clouds';

export const UP: Vec3 = [0, 0, 1];
export const [NEAREST, FURTHEST] = [0.1, 100_000];
/** Half the angle that the perspective view takes in from top to bottom, as a tangent. */
export const HALF_FIELD = Math.tan((25 * Math.PI) / 180);

/** A cloud, with what takes its points into the world. */
export interface PlacedCloud {
  cloud: Cloud;
  pose: Pose;
}

export interface Sight {
  /** Where it lies in the pane. */
  rect: Bounds;
  position: Vec3;
  forward: Vec3;
  up: Vec3;
  /** Pixels to a metre: at a depth of one metre or, in a flat view, at any. */
  scale: number;
  /** A flat view has no perspective, and shows only what is within this many metres of `position` in depth. */
  slab?: number;
}

export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

/** One way of looking at the world. It works in doubles, so map coordinates lose nothing. Immutable. */
export class Eye {
  readonly sight: Sight;
  readonly right: Vec3;
  readonly middle: Point;
  readonly near: number;
  readonly far: number;

  constructor(sight: Sight) {
    const { rect, forward, up, slab } = sight;
    this.sight = sight;
    this.right = cross(forward, up);
    this.middle = [rect.x + rect.width / 2, rect.y + rect.height / 2];
    [this.near, this.far] = slab === undefined ? [NEAREST, FURTHEST] : [-slab, slab];
  }

  get flat(): boolean {
    return this.sight.slab !== undefined;
  }

  holds([x, y]: Point): boolean {
    const { rect } = this.sight;
    return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
  }

  depthOf(point: Vec3): number {
    return dot(minus(point, this.sight.position), this.sight.forward);
  }

  /** Pixels to a metre there. */
  scaleAt(point: Vec3): number {
    return this.sight.scale / (this.flat ? 1 : Math.max(this.depthOf(point), NEAREST));
  }

  /** Undefined for what is behind it. */
  toScreen(point: Vec3): Point | undefined {
    if (!this.flat && this.depthOf(point) < NEAREST / 2) return undefined;
    const [from, scale] = [minus(point, this.sight.position), this.scaleAt(point)];
    return [this.middle[0] + dot(from, this.right) * scale, this.middle[1] - dot(from, this.sight.up) * scale];
  }

  /** The part of a line that is before it. */
  segment(from: Vec3, to: Vec3): [Point, Point] | undefined {
    const [first, last] = this.flat ? [NEAREST, NEAREST] : [this.depthOf(from), this.depthOf(to)];
    if (first < NEAREST && last < NEAREST) return undefined;
    const cut = (): Vec3 => plus(from, scaled(minus(to, from), (NEAREST - first) / (last - first)));
    const [a, b] = [this.toScreen(first < NEAREST ? cut() : from), this.toScreen(last < NEAREST ? cut() : to)];
    return a && b && [a, b];
  }

  ray([x, y]: Point): Ray {
    const { position, forward, up, scale } = this.sight;
    const aside = plus(scaled(this.right, (x - this.middle[0]) / scale), scaled(up, (this.middle[1] - y) / scale));
    return this.flat
      ? { origin: plus(plus(position, aside), scaled(forward, this.near)), direction: forward }
      : { origin: position, direction: plus(forward, aside) };
  }

  /** Where the pointer meets a plane, unless it is above that plane's horizon. */
  onPlane(point: Point, through: Vec3, normal: Vec3): Vec3 | undefined {
    const { origin, direction } = this.ray(point);
    const slope = dot(direction, normal);
    const far = dot(minus(through, origin), normal) / slope;
    return Math.abs(slope) > 0.005 && (this.flat || far > 0) ? plus(origin, scaled(direction, far)) : undefined;
  }

  /** How far along a line the pointer is, in lengths of `axis`, which is one metre. */
  along(point: Point, through: Vec3, axis: Vec3): number {
    const { origin, direction } = this.ray(point);
    const facing = cross(direction, cross(axis, direction));
    return dot(minus(origin, through), facing) / (dot(axis, facing) || 1e-9);
  }

  /** Visits the points of a cloud that are in view and no lower than `floor`, with their place on screen. */
  eachPoint(
    { cloud, pose }: PlacedCloud,
    floor: number,
    visit: (index: number, x: number, y: number, depth: number) => void,
  ): void {
    const { position, forward, up, scale, rect } = this.sight;
    const [axes, start] = [axesOf(pose.rotation), minus(pose.position, position)];
    const measure = (way: Vec3, base = dot(start, way)): ((x: number, y: number, z: number) => number) => {
      const [a, b, c] = [dot(axes[0], way), dot(axes[1], way), dot(axes[2], way)];
      return (x, y, z) => a * x + b * y + c * z + base;
    };
    const [across, above, ahead] = [measure(this.right), measure(up), measure(forward)];
    const height = measure(UP, pose.position[2]);
    const { positions, count } = cloud;
    const { flat, near, far, middle } = this;
    for (let index = 0; index < count; index++) {
      const x = positions[index * 3] ?? 0;
      const y = positions[index * 3 + 1] ?? 0;
      const z = positions[index * 3 + 2] ?? 0;
      const depth = ahead(x, y, z);
      if (!(depth >= near && depth <= far && height(x, y, z) >= floor)) continue;
      const size = flat ? scale : scale / depth;
      const [right, high] = [across(x, y, z) * size, above(x, y, z) * size];
      if (Math.abs(right) <= rect.width / 2 && Math.abs(high) <= rect.height / 2)
        visit(index, middle[0] + right, middle[1] - high, depth);
    }
  }
}

/** `ego` is the vehicle without its tilt. */
export function eyeAt({ target, azimuth, elevation, distance }: Viewpoint, ego: Pose, rect: Bounds): Eye {
  const way = (down: number): Vec3 =>
    rotate(ego.rotation, [Math.cos(down) * Math.cos(azimuth), Math.cos(down) * Math.sin(azimuth), -Math.sin(down)]);
  const forward = way(elevation);
  const position = minus(transform(ego, target), scaled(forward, distance));
  return new Eye({ rect, position, forward, up: way(elevation - Math.PI / 2), scale: rect.height / 2 / HALF_FIELD });
}

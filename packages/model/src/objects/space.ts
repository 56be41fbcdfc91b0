import { AT_ORIGIN, combinePoses, type Pose } from '@touchline/geometry';
import * as z from 'zod';
import { Millis } from '../time.ts';

/* What a scene in three dimensions adds: shapes in the world's coordinates, and where each sensor stands. */

const Metres = z.number().min(-1e9).max(1e9);
export const Vector = z.tuple([Metres, Metres, Metres]).readonly();
/** w, x, y, z. */
export const Turn = z.tuple([Metres, Metres, Metres, Metres]).readonly();
const Vertices = z.array(Vector).max(20_000);

export const CuboidShape = z.strictObject({ type: z.literal('cuboid'), center: Vector, size: Vector, rotation: Turn });
export type CuboidShape = z.infer<typeof CuboidShape>;

export const Solid = z.discriminatedUnion('type', [
  CuboidShape,
  z.strictObject({ type: z.literal('polygon3d'), points: Vertices.min(3).readonly() }),
  z.strictObject({ type: z.literal('polyline3d'), points: Vertices.min(2).readonly() }),
  z.strictObject({ type: z.literal('point3d'), points: Vertices.length(1).readonly() }),
]);
export type Solid = z.infer<typeof Solid>;

export function isSolid<G extends { type: string }>(geometry: G | Solid | undefined): geometry is Solid {
  return geometry !== undefined && (geometry.type === 'cuboid' || geometry.type.endsWith('3d'));
}

/** What has been done to a cuboid since it was drawn. They are fields apart, so that one's move and another's resize both hold. */
export const cuboidChanges = {
  /** Its centre, before `resized.shift`. */
  moved: Vector.optional(),
  /** Pulling one face also moves the centre, by `shift`. */
  resized: z.strictObject({ size: Vector, shift: Vector }).optional(),
  turned: Turn.optional(),
};

export const CLOUD_TYPE = 'point_cloud';
/** Labels on a cloud's points are a mask one pixel wide, and as high as the cloud has points. */
export const MAX_CLOUD_POINTS = 100_000_000;

const Standing = z.strictObject({ position: Vector, rotation: Turn });

/** An input's, or one frame's, which then comes first. */
export const Placement = z.strictObject({
  /** The vehicle in the world. */
  ego: Standing.optional(),
  /** The sensor on the vehicle. A camera looks along its z, with x to the right and y down. */
  mount: Standing.optional(),
  lens: z
    .strictObject({
      fx: z.number(),
      fy: z.number(),
      cx: z.number(),
      cy: z.number(),
      skew: z.number().optional(),
      distortion: z.array(z.number()).max(14).readonly().optional(),
      fisheye: z.literal(true).optional(),
    })
    .optional(),
});
export type Placement = z.infer<typeof Placement>;

/** Something measured along a recording, such as speed or steering. Times are the input's. */
export const Signal = z.strictObject({
  name: z.string(),
  unit: z.string().optional(),
  values: z.array(z.tuple([Millis, z.union([z.number(), z.string()])]).readonly()).readonly(),
});
export type Signal = z.infer<typeof Signal>;

export function placementOf(input: Placement & { frames?: readonly Placement[] }, frame?: number): Placement {
  const own = frame === undefined ? undefined : input.frames?.[frame];
  return { ego: own?.ego ?? input.ego, mount: own?.mount ?? input.mount, lens: own?.lens ?? input.lens };
}

/** Takes a point from a sensor's coordinates to the world's. */
export function sensorPose({ ego = AT_ORIGIN, mount = AT_ORIGIN }: Placement): Pose {
  return combinePoses(ego, mount);
}

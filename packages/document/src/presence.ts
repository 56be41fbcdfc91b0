import { Millis, Person, Solid, Vector } from '@touchline/model';
import * as z from 'zod';

export const MAX_SHARED_SELECTION = 200;

/** Before the character with this Yjs id, or with null at the end of the text. */
export const TextPlace = z.object({ client: z.int().min(0), clock: z.int().min(0) }).nullable();
export type TextPlace = z.infer<typeof TextPlace>;

/** With the selection, it keeps a presence well under the 16 KB that the server passes on. */
export const MAX_SKETCH_POINTS = 200;

const Point = z.tuple([z.number(), z.number()]).readonly();

/** Something unfinished in the picture, in its pixels. It becomes one edit when it is finished. */
export const Sketch = z.object({
  /** A `move` is of the person's selection, from the first point to the second. A `frame` selects what is in it. */
  type: z.enum(['box', 'polygon', 'polyline', 'point', 'brush', 'eraser', 'link', 'move', 'frame']),
  points: z.array(Point).max(MAX_SKETCH_POINTS).readonly(),
  radius: z.number().positive().optional(),
  category: z.int().optional(),
});
export type Sketch = z.infer<typeof Sketch>;

/** Where someone looks at a cloud from. It counts from the vehicle, and so travels with it. Angles are in radians. */
export const Viewpoint = z.object({
  target: Vector,
  /** The way that they face. 0 is the vehicle's heading. */
  azimuth: z.number(),
  /** How steeply they look down. */
  elevation: z.number(),
  distance: z.number().positive().max(1e6),
});
export type Viewpoint = z.infer<typeof Viewpoint>;

export const MAX_DRAFT_SOLIDS = 20;

/** Something unfinished in a cloud, in the world's coordinates. */
export const Draft = z.object({
  /** Each stands in for its track's shape, or is a new object's. */
  solids: z
    .array(z.object({ track: z.string().optional(), solid: Solid }))
    .readonly()
    .optional(),
  /** Vertices laid so far, a link, or the course of a brush or a lasso over the ground. */
  line: z.array(Vector).readonly().optional(),
  category: z.int().optional(),
});
export type Draft = z.infer<typeof Draft>;

/** What a person shows to the others while they are here. All times are on the sample's clock. */
export const Presence = z.object({
  /** In the project's document: the key of the sample that they have open. */
  sample: z.string().optional(),
  /** Sent when it jumps or changes speed, not on every frame. `rate` is 0 while paused. */
  playhead: z.object({ at: Millis, rate: z.number().min(0).max(16) }).optional(),
  /** The id of the input that they watch. */
  view: z.string().optional(),
  /** `lane` names a lane, not a pixel, since lanes are folded and scrolled differently for each person. */
  pointer: z.object({ at: Millis, lane: z.string(), y: z.number().optional() }).optional(),
  selection: z.array(z.string()).max(MAX_SHARED_SELECTION).optional(),
  /** Their selection is being dragged by this much, by one edge, or to another lane. It becomes one edit when they let go. */
  drag: z.object({ by: Millis, edge: z.enum(['start', 'end']).optional(), lane: z.string().optional() }).optional(),
  /** Their hand on one frame of an input. `at` is in that input's time. */
  picture: z.object({ input: z.string(), at: Millis, pointer: Point.optional(), sketch: Sketch.optional() }).optional(),
  /** Their eye and hand on one frame of a cloud. */
  space: z
    .object({
      input: z.string(),
      at: Millis,
      viewpoint: Viewpoint,
      pointer: Vector.optional(),
      draft: Draft.optional(),
    })
    .optional(),
  /** Their caret in a record's prose. */
  caret: z.object({ text: z.string(), anchor: TextPlace, head: TextPlace }).optional(),
});
export type Presence = z.infer<typeof Presence>;

/** The server stamps `person` from the connection, so nobody can appear as someone else. */
export const StampedPresence = Presence.extend({ person: Person });
export type StampedPresence = z.infer<typeof StampedPresence>;

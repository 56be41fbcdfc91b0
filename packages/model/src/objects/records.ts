import * as z from 'zod';
import { common, JsonText, RecordId } from '../record.ts';
import { Time } from '../time.ts';
import { cuboidChanges, MAX_CLOUD_POINTS, Solid } from './space.ts';

/*
 * What is in the picture. The `extra` of a track, a shape, a link and a frame holds its attributes, as an event's does.
 * Whatever else its file had for it travels in `source`, which only that format reads.
 */
const object = { ...common, source: JsonText.optional() };

const Coordinate = z.number().min(-1e9).max(1e9);
const Points = z.array(z.tuple([Coordinate, Coordinate]).readonly()).max(20_000);
export const Side = z.int().min(1).max(65_535);

/** In pixels of the picture as it is shown upright, from its top left corner. A box is two opposite corners. */
export const Outline = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('box'), points: Points.length(2).readonly() }),
  z.strictObject({ type: z.literal('polygon'), points: Points.min(3).readonly() }),
  z.strictObject({ type: z.literal('polyline'), points: Points.min(2).readonly() }),
  z.strictObject({ type: z.literal('point'), points: Points.length(1).readonly() }),
]);
export type Outline = z.infer<typeof Outline>;

/** Pixels that are added to a mask, or taken from it. `rle` is COCO's string, kept as it came even if damaged. */
export const Stroke = z
  .strictObject({
    type: z.literal('mask'),
    width: Side,
    height: z.int().min(1).max(MAX_CLOUD_POINTS),
    rle: z.string(),
    erase: z.literal(true).optional(),
  })
  .refine(({ width, height }) => width === 1 || Side.safeParse(height).success, 'is too high for a picture');
export type Stroke = z.infer<typeof Stroke>;

export const Geometry = z.union([Outline, Stroke, Solid]);
export type Geometry = z.infer<typeof Geometry>;

/** One identity across frames and inputs. */
export const Track = z.strictObject({
  ...object,
  kind: z.literal('track'),
  /** Its exported `track_id`. Of two that are given one number at once, the server renumbers the later. */
  number: z.int(),
  /** A category's number, which need not be in the project. It is unset only if the file had none. */
  category: z.int().optional(),
});
export type Track = z.infer<typeof Track>;

/**
 * A track on one frame. A track may have several on a frame: strokes add up to its mask, in their order, and of
 * outlines the last counts. So people who draw at once never write to one record.
 */
export const Shape = z.strictObject({
  ...object,
  kind: z.literal('shape'),
  track: RecordId,
  time: Time,
  /** Unset where the file's could not be read, or is in a file that is missing. */
  geometry: Geometry.optional(),
  /** The size of the video that an outline was drawn on. A mask has its own. */
  picture: z.strictObject({ width: Side, height: Side }).optional(),
  ...cuboidChanges,
  /** The file had it as a frame between keyframes. It keeps its values until it is edited. */
  between: z.literal(true).optional(),
  /** The object is gone after this frame, until its next shape. */
  last: z.literal(true).optional(),
  /** Only predictions have one. */
  confidence: z.number().optional(),
});
export type Shape = z.infer<typeof Shape>;

/** Between two tracks. An end is unset if the file named a track that it does not have. */
export const Link = z.strictObject({
  ...object,
  kind: z.literal('link'),
  from: RecordId.optional(),
  to: RecordId.optional(),
});
export type Link = z.infer<typeof Link>;

/** What is said of one picture as a whole. Its id is `frameId` of its time. */
export const Frame = z.strictObject({
  ...object,
  kind: z.literal('frame'),
  time: Time,
  /** It has been gone through, so that an object without a shape here is absent and not merely unlabelled. */
  annotated: z.boolean().optional(),
});
export type Frame = z.infer<typeof Frame>;

export function frameId({ input, at }: Time): RecordId {
  return `frame:${input ?? ''}:${at}`;
}

/** A category is known not to appear in the sample, or is not labelled wherever it does. Its id is `coverageId`. */
export const Coverage = z.strictObject({
  ...common,
  kind: z.literal('coverage'),
  category: z.int(),
  state: z.enum(['absent', 'partial']),
});
export type Coverage = z.infer<typeof Coverage>;

export function coverageId({ state, category }: Pick<Coverage, 'state' | 'category'>): RecordId {
  return `${state}:${category}`;
}

export const OBJECT_RECORDS = { track: Track, shape: Shape, link: Link, frame: Frame, coverage: Coverage };

/** Its other keys (`color`, `attributes`, `synonyms`, custom ones) are entries of `extra`. Its id is `categoryId`. */
export const Category = z.strictObject({
  ...common,
  kind: z.literal('category'),
  /** What objects know it by, for good: its file's id, or else a hash of its first name, which nobody has to ask for. */
  number: z.int(),
  /** Its id in files, where that is not its number. Of two that are given one at once, the server changes the later's. */
  exported: z.int().optional(),
  name: z.string(),
});
export type Category = z.infer<typeof Category>;

export function categoryId(number: number): RecordId {
  return `category:${number}`;
}

export function exportedId({ exported, number }: Pick<Category, 'exported' | 'number'>): number {
  return exported ?? number;
}

export const CONFIGURATION_ID = 'configuration';

/** The keys that stand beside the categories (`image_attributes`, `event_attributes`, custom ones), in `extra`. */
export const Configuration = z.strictObject({
  ...common,
  kind: z.literal('configuration'),
  id: z.literal(CONFIGURATION_ID),
});
export type Configuration = z.infer<typeof Configuration>;

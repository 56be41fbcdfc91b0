import { emptyMask, type Mask, type Size, sameSize } from '@touchline/geometry';
import { type Categories, quote, type Stroke, strokeOf } from '@touchline/model';
import { objectIn, objectOf, textIn } from '../hub/values.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { fieldsAbout } from '../objects/drafting.ts';
import { describeSize } from '../objects/image-size.ts';
import { type Fields, list, placeOf, preview, score } from '../osl/fields.ts';
import { type Bitmap, digestOfStrokes, isPixelId, readBitmap } from './bitmap.ts';
import { keeper } from './kinds.ts';
import type { LocalFiles } from './local-files.ts';
import { takePointLabels } from './point-labels.ts';
import { isVector, pixelIdOf, takeTrack, takeValues, takeVector } from './read-annotation.ts';
import { identityOf, type Tracks } from './read-tracks.ts';

/** What the frames of one label are read with. */
export interface LabelContext {
  source: Source;
  files: LocalFiles;
  categories: Categories;
  tracks: Tracks;
  sequence: boolean;
  cloud: boolean;
  /** Set if the label is a model's. */
  confidence: number | undefined;
  /** What the SDK calls a still's bitmap when it saves one. */
  savedAs: string | undefined;
  /** That of the first picture or bitmap that was found. */
  size?: Size;
}

export interface FrameToRead {
  fields: Fields;
  subject: string;
  at: number;
  size(): Size | undefined;
}

/** Takes the objects of a list. Whatever else it has is kept with its place. */
export function takeObjectsOf(fields: Fields, key: string, holder: JsonObject): [JsonObject, string][] {
  const entries = (fields.get(key) === null ? undefined : fields.peek(key, list)) ?? [];
  const strays = entries.flatMap((entry, index): Json[] => (isObject(entry) ? [] : [[index, entry]]));
  for (const entry of entries) if (!isObject(entry)) fields.warn(key, `${preview(entry)} is not an object`);
  keeper.keep(holder, `stray_${key}`, strays);
  if (entries.length > 0) fields.rest.set(key, []);
  return entries.flatMap((entry, index): [JsonObject, string][] =>
    isObject(entry) ? [[entry, `${placeOf(fields.place, key)}[${index}]`]] : [],
  );
}

function findBitmap(
  { fields, size }: FrameToRead,
  listed: ReadonlySet<number>,
  context: LabelContext,
): Bitmap | undefined {
  const url = textIn(fields.get('segmentation_bitmap'), 'url');
  if (!url && listed.size === 0) return undefined;
  const path = context.files.find(url, context.savedAs);
  const bytes = path === undefined ? undefined : context.files.folder.read(path);
  const bitmap = bytes && readBitmap(bytes, listed);
  if (path === undefined || typeof bitmap !== 'object') {
    const name = url ? quote(url.replace(/[?#].*$/, '').replace(/^.*[/\\]/, '')) : 'the bitmap';
    const cause = bitmap
      ? `${path} cannot be read: ${bitmap}`
      : `${name} is not here; download it beside this file and import again`;
    fields.warn('segmentation_bitmap', `${cause}. Its objects are kept, without their pixels`);
    return undefined;
  }
  const picture = size() ?? context.size ?? bitmap;
  context.size ??= { width: picture.width, height: picture.height };
  if (!sameSize(picture, bitmap)) {
    fields.warn('segmentation_bitmap', `${path} is ${describeSize(bitmap)}, and the picture ${describeSize(picture)}`);
  }
  return bitmap;
}

/** Adds a frame's shapes to the tracks, and returns the frame in OSL. */
export function readFrame(given: FrameToRead, context: LabelContext): JsonObject {
  const { fields, subject, at } = given;
  const { tracks, source } = context;
  const frame = objectOf({ position_ms: at, annotated: true, attributes: takeValues(fields, 'image_attributes') });
  const annotations = takeObjectsOf(fields, 'annotations', frame);
  const key = context.cloud ? 'point_annotations' : 'segmentation_bitmap';
  const painted = context.cloud ? (fields.get(key) ?? null) !== null : objectIn(fields.rest, key) !== undefined;
  const listed = new Set(
    annotations.flatMap(([entry]) => (painted && !isVector(entry) ? (pixelIdOf(entry) ?? []) : [])),
  );
  const bitmap = !painted
    ? undefined
    : context.cloud
      ? takePointLabels(fields, given.size()?.height, frame)
      : findBitmap(given, listed, context);
  const [strokes, unclaimed] = [new Map<number, Stroke>(), new Set(listed)];
  const paint = (shape: JsonObject, id: number, mask: Mask): void => {
    const stroke = strokeOf(mask);
    strokes.set(id, stroke);
    shape.set('type', 'mask').set('size', [mask.height, mask.width]).set('counts', stroke.rle);
  };

  const unlisted = [...(bitmap?.masks ?? [])].filter(([id]) => !listed.has(id));
  const ids = [...annotations.map(([entry]) => pixelIdOf(entry)), ...unlisted.map(([id]) => id)].sort();
  const unfit = new Set(ids.filter((id, index) => id === ids[index - 1] || (painted && !isPixelId(id))));
  const order = annotations.map(([entry, place]) => {
    const own = fieldsAbout(entry, place, `${subject}, track ${identityOf(entry) ?? 'without an id'}`, source);
    const confidence =
      context.confidence === undefined ? undefined : (score.read(own.get('score') ?? null) ?? context.confidence);
    const shape = objectOf({
      position_ms: at,
      confidence_score: confidence,
      attributes: takeValues(own, 'attributes'),
    });
    const [id, vector] = [pixelIdOf(entry), isVector(entry)];
    const track = takeTrack(own, shape, { at, unfit }, tracks, context.categories);
    if (vector) takeVector(own, shape, context);
    else if (!painted) own.warn('points', `is missing, and so is the label’s ${key}`);
    else if (id !== undefined && unclaimed.delete(id)) {
      if (bitmap) paint(shape, id, bitmap.masks.get(id) ?? emptyMask(bitmap));
      else keeper.keep(shape, 'pixels', id);
    }
    keeper.keep(shape, 'rest', entry);
    // Marks as ours one without a figure, which goes out again, and one in space, which gets no `index`.
    if (!shape.has('type') || context.cloud) keeper.on(shape);
    tracks.add(track, shape);
    return track;
  });
  for (const [id, mask] of unlisted) {
    const [track, shape] = [tracks.unlisted(), objectOf({ position_ms: at, confidence_score: context.confidence })];
    fields.warn(
      key,
      `has ${context.cloud ? 'points' : 'pixels'} with the id ${id}, which no annotation has; they are shown as track ${track.number}`,
    );
    paint(shape, id, mask);
    keeper.on(shape).set('pixels', id).set('unlisted', true);
    tracks.add(track, shape);
  }

  if (order.some((track, index) => track.place < (order[index - 1]?.place ?? 0))) {
    keeper.keep(
      frame,
      'order',
      order.map(({ number }) => number),
    );
  }
  if (bitmap) keeper.on(frame).set('bitmap', digestOfStrokes(strokes)).set('size', [bitmap.height, bitmap.width]);
  else if (painted && (listed.size > 0 || textIn(fields.get('segmentation_bitmap'), 'url')))
    keeper.on(frame).set('missing', [...listed]);
  keeper.on(frame).set('rest', fields.rest);
  return frame;
}

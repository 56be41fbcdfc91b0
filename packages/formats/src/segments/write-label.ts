import type { Size } from '@touchline/geometry';
import { CLOUD_TYPE } from '@touchline/model';
import { listIn, numberIn, objectIn, objectOf } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { type ObjectOutlet, type Rig, type Take, withRest } from '../objects/outlet.ts';
import { framePath, isStill, type Reel, type ReelFrame } from '../objects/reel.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { integers } from '../osl/objects/values.ts';
import { writePointLabels } from './point-labels.ts';
import { placeAll, writeAnnotation } from './write-annotation.ts';
import { type BitmapContext, strokesOf, writeFrameBitmap } from './write-bitmap.ts';
import { timestampOf } from './write-media.ts';

interface LabelContext extends BitmapContext {
  sequence: boolean;
  /** The numbers of tracks that links refer to. */
  linked: ReadonlySet<number | undefined>;
  /** Set if the label is one of masks, all of whose frames have a bitmap. */
  size: Size | undefined;
  /** Frames have timestamps that only we know. */
  timed: boolean;
  reel: Reel;
  /** Its sample did not come from Segments.ai. */
  foreign: boolean;
  /** It is one sensor's of several. */
  partial: boolean;
}

/** Puts back, each at its place, the entries that were not objects. */
export function withStrays(entries: Json[], kept: JsonObject | undefined, key: string): Json[] {
  for (const stray of listIn(kept, `stray_${key}`)) {
    const [index, value = null] = Array.isArray(stray) ? stray : [];
    entries.splice(typeof index === 'number' ? index : entries.length, 0, value);
  }
  return entries;
}

export function hasMasks({ appearances }: ReelFrame): boolean {
  return appearances.some(({ shape }) => shape?.geometry?.type === 'mask');
}

function isBlank({ appearances, record }: ReelFrame): boolean {
  return appearances.length === 0 && !record?.extra?.length;
}

function writeFrame(frame: ReelFrame, context: LabelContext): Json {
  const { outlet, sequence, reel } = context;
  const own = outlet.keptOn(frame.record);
  const [raw] = listIn(own, 'raw');
  if (raw !== undefined && isBlank(frame)) return raw;
  const kept = own?.has('rest') ? own : undefined;
  const entries = frame.appearances.map((appearance) => ({
    appearance: context.partial ? outlet.onSensor(appearance, reel.input) : appearance,
    kept: outlet.keptOn(appearance.shape),
  }));
  const writable = entries.filter(
    ({ appearance, kept }) => kept || appearance.outline || appearance.solid || appearance.shape?.geometry,
  );
  outlet.lose('shapes that are unreadable or missing', entries.length - writable.length);
  const placed = placeAll(writable, integers.read(kept?.get('missing') ?? null) ?? [], context.linked);
  outlet.lose('confidences of predictions', placed.filter(({ shape }) => shape?.confidence !== undefined).length);
  if (context.size && !kept)
    outlet.lose(
      'outlines beside masks: they are in the file, but Segments.ai shows one kind',
      placed.filter(({ outline, solid }) => outline ?? solid).length,
    );

  const order = new Map(listIn(kept, 'order').map((number, index) => [number, index]));
  const listed = placed
    .filter(({ kept, track }) => !kept?.has('unlisted') || track.category !== undefined)
    .sort((a, b) => (order.get(a.number) ?? order.size) - (order.get(b.number) ?? order.size));
  const annotations = withStrays(
    listed.map((one) => writeAnnotation(one, sequence ? frame.index : undefined, context.foreign)),
    kept,
    'annotations',
  );
  const [cloud, path] = [reel.input.type === CLOUD_TYPE, framePath(reel, frame) ?? ''];
  const points = (): number => outlet.options.cloudAt?.(path, reel.input.encoding)?.count ?? 0;
  const changes = objectOf({
    annotations: kept && annotations.length === 0 ? undefined : annotations,
    segmentation_bitmap: cloud ? undefined : writeFrameBitmap(placed, kept, context.size, context),
    point_annotations: cloud ? writePointLabels(strokesOf(placed), kept, context.size && points, outlet) : undefined,
    image_attributes: frame.record?.extra?.length ? objectOfExtra(frame.record.extra) : undefined,
  });
  const fresh = objectOf({
    format_version: cloud ? '0.2' : '0.1',
    timestamp: context.timed ? timestampOf(frame) : undefined,
  });
  return new Map([...(objectIn(kept, 'rest') ?? fresh), ...changes]);
}

interface WrittenLink {
  entry: JsonObject;
  /** That of the sensor whose label listed it. */
  slot: number | undefined;
}

/** Those between objects on these reels. */
export function linksOf(
  { objects }: Pick<Rig, 'objects'>,
  reels: readonly Reel[],
  outlet: ObjectOutlet,
): WrittenLink[] {
  const elsewhere = (end: string | undefined): boolean =>
    end !== undefined && !reels.some(({ input }) => objects.index.inputsOf(end).includes(input.id));
  const links = objects.links.filter(({ from, to }) => !elsewhere(from) && !elsewhere(to));
  outlet.lose('links to objects that are not in the same picture', objects.links.length - links.length);
  return links.map((link) => {
    const kept = outlet.keptOn(link);
    const rest = objectIn(kept, 'rest');
    const attributes = link.extra?.length || !rest ? objectOfExtra(link.extra) : undefined;
    const own = objectOf({ from_id: objects.numberAt(link.from), to_id: objects.numberAt(link.to), attributes });
    return { entry: withRest(own, rest), slot: numberIn(kept, 'slot') };
  });
}

export function withLinks(body: JsonObject, links: readonly WrittenLink[], kept: JsonObject | undefined): JsonObject {
  const all = withStrays(
    links.map(({ entry }) => entry),
    kept,
    'links',
  );
  return all.length > 0 ? body.set('links', all) : body;
}

/** A label's `attributes`. Undefined for a sample that has not been labelled. `ownLinks` make it one sensor's. */
export function writeBody(
  take: Take,
  bitmaps: BitmapContext,
  ownLinks?: readonly WrittenLink[],
): JsonObject | undefined {
  const { reel, kept, objects } = take;
  const labelled = numberIn(kept, 'labelled');
  if (labelled === undefined && reel.frames.every((frame) => isBlank(frame) && !frame.record?.annotated))
    return undefined;
  const last = reel.frames.findLastIndex((frame) => !isBlank(frame));
  const sequence = !isStill(reel.input) && (labelled === undefined || kept?.has('body') === true || last > 0);
  const context: LabelContext = {
    ...bitmaps,
    sequence,
    linked: new Set(objects.links.flatMap(({ from, to }) => [objects.numberAt(from), objects.numberAt(to)])),
    size: reel.frames.some(hasMasks) ? reel.size : undefined,
    timed: sequence && !kept,
    reel,
    foreign: !kept,
    partial: ownLinks !== undefined,
  };
  const frames = reel.frames
    .slice(0, Math.max(labelled ?? reel.frames.length, last + 1))
    .map((frame) => writeFrame(frame, context));
  const [only] = frames;
  const fresh = objectOf({ format_version: context.size && reel.input.type !== CLOUD_TYPE ? '0.1' : '0.2' });
  const body = !sequence && isObject(only) ? only : new Map(objectIn(kept, 'body') ?? fresh).set('frames', frames);
  return withLinks(body, ownLinks ?? linksOf(take, [reel], bitmaps.outlet), kept);
}

import type { Size } from '@touchline/geometry';
import { listIn, numberIn, objectIn, objectOf } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { type Take, withRest } from '../objects/outlet.ts';
import type { ReelFrame } from '../objects/reel.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { integers } from '../osl/objects/values.ts';
import { placeAll, writeAnnotation } from './write-annotation.ts';
import { type BitmapContext, writeFrameBitmap } from './write-bitmap.ts';

interface LabelContext extends BitmapContext {
  sequence: boolean;
  /** The numbers of tracks that links refer to. */
  linked: ReadonlySet<number | undefined>;
  /** Set if the label is one of masks, all of whose frames have a bitmap. */
  size: Size | undefined;
  /** Frames have timestamps that only we know. */
  timed: boolean;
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

export function timestampOf({ at }: ReelFrame): string {
  return String(Math.round(at * 1e6));
}

function writeFrame(frame: ReelFrame, context: LabelContext): Json {
  const { outlet, sequence } = context;
  const own = outlet.keptOn(frame.record);
  const [raw] = listIn(own, 'raw');
  if (raw !== undefined && isBlank(frame)) return raw;
  const kept = own?.has('rest') ? own : undefined;
  const entries = frame.appearances.map((appearance) => ({ appearance, kept: outlet.keptOn(appearance.shape) }));
  const writable = entries.filter(({ appearance, kept }) => kept || appearance.outline || appearance.shape?.geometry);
  outlet.lose('shapes that are unreadable or missing', entries.length - writable.length);
  const placed = placeAll(writable, integers.read(kept?.get('missing') ?? null) ?? [], context.linked);
  outlet.lose('confidences of predictions', placed.filter(({ shape }) => shape?.confidence !== undefined).length);
  if (context.size && !kept)
    outlet.lose(
      'outlines beside masks: they are in the file, but Segments.ai shows one kind',
      placed.filter(({ outline }) => outline).length,
    );

  const order = new Map(listIn(kept, 'order').map((number, index) => [number, index]));
  const listed = placed
    .filter(({ kept, track }) => !kept?.has('unlisted') || track.category !== undefined)
    .sort((a, b) => (order.get(a.number) ?? order.size) - (order.get(b.number) ?? order.size));
  const annotations = withStrays(
    listed.map((one) => writeAnnotation(one, sequence)),
    kept,
    'annotations',
  );
  const changes = objectOf({
    annotations: kept && annotations.length === 0 ? undefined : annotations,
    segmentation_bitmap: writeFrameBitmap(placed, kept, context.size, context),
    image_attributes: frame.record?.extra?.length ? objectOfExtra(frame.record.extra) : undefined,
  });
  const fresh = objectOf({ format_version: '0.1', timestamp: context.timed ? timestampOf(frame) : undefined });
  return new Map([...(objectIn(kept, 'rest') ?? fresh), ...changes]);
}

function writeLinks({ objects, kept, reel }: Take, { outlet }: BitmapContext): Json[] {
  const elsewhere = (end: string | undefined): boolean => {
    const inputs = end === undefined ? [] : objects.index.inputsOf(end);
    return end !== undefined && !inputs.includes(reel.input.id);
  };
  const links = objects.links.filter(({ from, to }) => !elsewhere(from) && !elsewhere(to));
  outlet.lose('links to objects that are not in the same picture', objects.links.length - links.length);
  const written = links.map((link) => {
    const rest = objectIn(outlet.keptOn(link), 'rest');
    const attributes = link.extra?.length || !rest ? objectOfExtra(link.extra) : undefined;
    return withRest(
      objectOf({ from_id: objects.numberAt(link.from), to_id: objects.numberAt(link.to), attributes }),
      rest,
    );
  });
  return withStrays(written, kept, 'links');
}

/** A label's `attributes`. Undefined for a sample that has not been labelled. */
export function writeBody(take: Take, bitmaps: BitmapContext): JsonObject | undefined {
  const { reel, kept, objects } = take;
  const labelled = numberIn(kept, 'labelled');
  if (labelled === undefined && reel.frames.every((frame) => isBlank(frame) && !frame.record?.annotated))
    return undefined;
  const last = reel.frames.findLastIndex((frame) => !isBlank(frame));
  const sequence = reel.input.type !== 'image' && (labelled === undefined || kept?.has('body') === true || last > 0);
  const context: LabelContext = {
    ...bitmaps,
    sequence,
    linked: new Set(objects.links.flatMap(({ from, to }) => [objects.numberAt(from), objects.numberAt(to)])),
    size: reel.frames.some(hasMasks) ? reel.size : undefined,
    timed: sequence && !kept,
  };
  const frames = reel.frames
    .slice(0, Math.max(labelled ?? reel.frames.length, last + 1))
    .map((frame) => writeFrame(frame, context));
  const [only] = frames;
  const fresh = objectOf({ format_version: context.size ? '0.1' : '0.2' });
  const body = !sequence && isObject(only) ? only : new Map(objectIn(kept, 'body') ?? fresh).set('frames', frames);
  const links = writeLinks(take, bitmaps);
  return links.length > 0 ? body.set('links', links) : body;
}

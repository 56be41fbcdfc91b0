import type { Outline } from '@touchline/model';
import { Keeper } from '../hub/kept.ts';
import { listIn, objectIn, textIn } from '../hub/values.ts';
import { tidy } from '../intake/numbers.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { isOutlineType } from '../osl/objects/values.ts';

export const keeper = new Keeper('segments');

export const GROUND_TRUTH = 'ground-truth';

export const VECTOR_TYPES: Record<Outline['type'], string> = {
  box: 'bbox',
  polygon: 'polygon',
  polyline: 'polyline',
  point: 'point',
};

/** In any letter case, and with spaces around it. */
export function outlineTypeOf(given: Json | undefined): Outline['type'] | undefined {
  const word = typeof given === 'string' ? tidy(given).toLowerCase() : undefined;
  return Object.keys(VECTOR_TYPES)
    .filter(isOutlineType)
    .find((type) => VECTOR_TYPES[type] === word);
}

function annotationsIn(frame: Json | undefined): JsonObject[] {
  return listIn(isObject(frame) ? frame : undefined, 'annotations').filter(isObject);
}

/** A sample's or a label's frames; itself, if it is not a sequence. */
export function framesIn(attributes: JsonObject | undefined): Json[] {
  const frames = attributes?.get('frames');
  return Array.isArray(frames) ? frames : attributes ? [attributes] : [];
}

export function isCuboid(annotation: JsonObject): boolean {
  return tidy(textIn(annotation, 'type') ?? '').toLowerCase() === 'cuboid';
}

function isSpatial(annotation: JsonObject): boolean {
  const points = listIn(annotation, 'points');
  return points.length > 0 && points.every((one) => Array.isArray(one) && one.length === 3);
}

/** By its files, else by the task that is stated, else by what its label holds. */
export function isOnClouds(
  media: JsonObject | undefined,
  body: JsonObject | undefined,
  task: string | undefined,
): boolean {
  if (framesIn(media).some((frame) => objectIn(frame, 'image'))) return false;
  if (framesIn(media).some((frame) => objectIn(frame, 'pcd')) || task?.startsWith('pointcloud')) return true;
  if (framesIn(body).some((frame) => isObject(frame) && frame.has('point_annotations'))) return true;
  const annotations = framesIn(body).flatMap(annotationsIn);
  return annotations.some(isCuboid) || (annotations.length > 0 && annotations.every(isSpatial));
}

export function isText(media: JsonObject | undefined, body: JsonObject | undefined): boolean {
  if (framesIn(media).some((frame) => objectIn(frame, 'image') || objectIn(frame, 'pcd'))) return false;
  const spans = framesIn(body)
    .flatMap(annotationsIn)
    .some((one) => one.has('start') && one.has('end'));
  return textIn(media, 'text') !== undefined || spans;
}

export function refuseText(task: string | undefined, source: Source): void {
  if (!task?.startsWith('text')) return;
  throw source.refusal(`a Segments.ai text task (${task}); give a dataset of images or point clouds`);
}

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

function isSpatial(annotation: JsonObject): boolean {
  const points = listIn(annotation, 'points');
  return (
    annotation.get('type') === 'cuboid' ||
    (points.length > 0 && points.every((one) => Array.isArray(one) && one.length === 3))
  );
}

/** The task that a sample's media and its label belong to, where that is not one for images. */
export function otherTaskOf(media: JsonObject | undefined, body: JsonObject | undefined): string | undefined {
  if (media?.has('sensors') || body?.has('sensors')) return 'multisensor-sequence';
  if (framesIn(media).some((frame) => objectIn(frame, 'image'))) return undefined;
  const [frames, annotations] = [framesIn(body), framesIn(body).flatMap(annotationsIn)];
  if (textIn(media, 'text') !== undefined || annotations.some((one) => one.has('start') && one.has('end')))
    return 'text';
  if (frames.some((frame) => isObject(frame) && frame.has('point_annotations'))) return 'pointcloud-segmentation';
  if (annotations.some((one) => one.get('type') === 'cuboid')) return 'pointcloud-cuboid';
  const spatial = annotations.length > 0 && annotations.every(isSpatial);
  return spatial || framesIn(media).some((frame) => objectIn(frame, 'pcd')) ? 'pointcloud' : undefined;
}

export function refuseOtherTask(task: string | undefined, source: Source): void {
  if (task?.startsWith('text')) {
    throw source.refusal(`a Segments.ai text task (${task}); Touchline labels pictures, so give an image dataset`);
  }
  if (task?.startsWith('pointcloud') || task?.startsWith('multisensor')) {
    throw source.refusal(`a Segments.ai 3D task (${task}), which is not supported yet; give an image dataset`);
  }
}

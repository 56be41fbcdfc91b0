import { quote } from '@touchline/model';
import { listIn, objectIn } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';

/** What stands around the labels of a file. The last two hold only the categories. */
export type Wrapping = 'release' | 'samples' | 'sample' | 'label' | 'bare' | 'dataset' | 'configuration';

const MEDIA_KEYS = ['image', 'frames', 'pcd', 'sensors', 'text'];

function isSample(value: Json | undefined): boolean {
  const attributes = objectIn(value, 'attributes');
  return isObject(value) && (value.has('name') || value.has('uuid')) && MEDIA_KEYS.some((key) => attributes?.has(key));
}

/** SoccerNet and COCO have `annotations` too. */
function isBody(value: Json | undefined): boolean {
  if (!isObject(value) || value.has('images')) return false;
  if (value.has('segmentation_bitmap') || listIn(value, 'frames').some(isBody)) return true;
  if (listIn(value, 'sensors').some((sensor) => objectIn(sensor, 'attributes'))) return true;
  const listed = listIn(value, 'annotations').some(
    (one) => isObject(one) && one.has('category_id') && !one.has('image_id'),
  );
  return (
    listed ||
    (value.has('image_attributes') && !value.has('categories')) ||
    (value.has('format_version') && (value.has('annotations') || value.has('frames')))
  );
}

export function wrappingOf(root: Json): Wrapping | undefined {
  if (Array.isArray(root)) return root.some(isSample) ? 'samples' : undefined;
  if (!isObject(root) || root.has('data')) return undefined;
  const dataset = objectIn(root, 'dataset');
  if (dataset?.has('samples') || dataset?.has('task_attributes')) return 'release';
  if (root.has('task_attributes')) return 'dataset';
  if (isSample(root)) return 'sample';
  if (
    isBody(root.get('attributes')) ||
    (root.has('attributes') && (root.has('label_status') || root.has('label_type')))
  )
    return 'label';
  if (isBody(root)) return 'bare';
  return root.has('categories') && !['annotations', 'images', 'videos'].some((key) => root.has(key))
    ? 'configuration'
    : undefined;
}

/** Why a reply of the API that holds no labels is of no use. */
export function uselessReply(root: Json): string | undefined {
  if (Array.isArray(root) && isObject(root[0]) && root[0].has('task_type') && root[0].has('owner')) {
    return 'a list of Segments.ai datasets, without their labels; export a release of one, and give that file';
  }
  return isObject(root) && root.has('release_type') && !root.has('dataset') && !root.has('data')
    ? 'describes a Segments.ai release, without its labels; download the file at attributes.url, and give that'
    : undefined;
}

/** One sample of a file, taken apart. Each part has lost the next. */
export interface Parts {
  sample?: JsonObject;
  label?: JsonObject;
  /** The label's `attributes`. Unset for a sample that has not been labelled. */
  body?: JsonObject;
  /** Of the body. */
  place: string;
}

function within(place: string, key: string): string {
  return place === '' ? key : `${place}.${key}`;
}

export function partsOfLabel(label: JsonObject, place: string): Parts {
  const body = objectIn(label, 'attributes');
  if (body) label.delete('attributes');
  return { label, body, place: within(place, 'attributes') };
}

export function partsOfSample(sample: JsonObject, set: string, place: string): Parts {
  const sets = objectIn(sample, 'labels');
  const [holder, key] = sets ? [sets, set] : [sample, 'label'];
  const label = objectIn(holder, key);
  if (!label) return { sample, place };
  holder.delete(key);
  return { sample, ...partsOfLabel(label, within(place, sets ? `labels[${quote(set)}]` : 'label')) };
}

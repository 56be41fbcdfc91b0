import { quote } from '@touchline/model';
import { listIn, objectIn, objectOf, textIn } from '../hub/values.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { placeOf } from '../osl/fields.ts';
import { isOnClouds } from './kinds.ts';
import type { Channel } from './read-media.ts';
import type { Parts } from './wrapping.ts';

export interface Sensor extends Channel {
  /** Its place among the label's sensors. Unset in a sample that has only one. */
  slot?: number;
}

export interface Sensors {
  /** In the sample's order. */
  sensors: Sensor[];
  /** What is kept of each for the way back, in the label's order. */
  slots?: JsonObject[];
}

const nameOf = (sensor: Json | undefined): string | undefined => textIn(sensor, 'name');

/** For each of a sample's sensors, its place in the label. That is the same, unless the names say otherwise. */
function slotsOf(recorded: readonly Json[], labelled: readonly Json[]): number[] {
  const byName = new Map(labelled.map((sensor, index) => [nameOf(sensor), index]));
  const found = recorded.flatMap((sensor) => byName.get(nameOf(sensor)) ?? []);
  if (new Set(found).size === labelled.length && found.length === labelled.length) {
    let spare = labelled.length;
    return recorded.map((sensor) => byName.get(nameOf(sensor)) ?? spare++);
  }
  return Array.from({ length: Math.max(recorded.length, labelled.length) }, (_, index) => index);
}

/** Takes a sample apart into its sensors. `task` is what its dataset or its label says that it is. */
export function takeSensors(
  { sample, body, place }: Parts,
  samplePlace: string,
  task: string | undefined,
  source: Source,
): Sensors {
  const [media, mediaPlace] = [objectIn(sample, 'attributes'), placeOf(samplePlace, 'attributes')];
  const encoding = textIn(objectIn(sample, 'metadata'), 'pc_type');
  const [recorded, labelled] = [listIn(media, 'sensors'), listIn(body, 'sensors')];
  if (recorded.length + labelled.length === 0)
    return { sensors: [{ cloud: isOnClouds(media, body, task), media, mediaPlace, body, place, encoding }] };
  const slots: JsonObject[] = [];
  const sensors = slotsOf(recorded, labelled).map((slot, index): Sensor => {
    const [own, label, at] = [recorded[index], labelled[slot], `${placeOf(place, 'sensors')}[${slot}]`];
    const [name, kind] = ['name', 'task_type'].map((key) => textIn(own, key) ?? textIn(label, key));
    if (label !== undefined && own !== undefined && (slot !== index || nameOf(label) !== nameOf(own))) {
      const [theirs, ours] = [quote(nameOf(label) ?? ''), quote(nameOf(recorded[slot]) ?? '')];
      source.warn(at, `is ${theirs}, where the sample has ${ours}; Segments.ai needs the sensors of both in one order`);
    }
    const [attributes, labels] = [objectIn(own, 'attributes'), objectIn(label, 'attributes')];
    if (labels && isObject(label)) label.delete('attributes');
    slots[slot] =
      label === undefined ? objectOf({ unlisted: objectOf({ name, task_type: kind }) }) : objectOf({ entry: label });
    return {
      slot,
      sensor: name?.toWellFormed() ?? '',
      cloud: isOnClouds(attributes, labels, kind),
      media: attributes,
      mediaPlace: `${placeOf(mediaPlace, 'sensors')}[${index}].attributes`,
      body: labels,
      place: `${at}.attributes`,
      encoding,
    };
  });
  if (labelled.length > 0) body?.set('sensors', []);
  return { sensors, slots };
}

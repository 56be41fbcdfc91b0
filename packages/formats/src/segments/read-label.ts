import { quote } from '@touchline/model';
import { listIn, objectIn, objectOf } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type JsonObject } from '../json/value.ts';
import { fieldsAbout } from '../objects/drafting.ts';
import { type Fields, placeOf, preview, type Reader, score } from '../osl/fields.ts';
import { putObjects } from '../osl/objects/block.ts';
import { trackNumber } from '../osl/objects/values.ts';
import { framesIn, keeper } from './kinds.ts';
import { takeValues } from './read-annotation.ts';
import { type LabelContext, readFrame, takeObjectsOf } from './read-frame.ts';
import type { Media } from './read-media.ts';
import type { Sensors } from './read-sensors.ts';
import { Tracks } from './read-tracks.ts';
import type { Parts } from './wrapping.ts';

export interface FileContext extends Pick<LabelContext, 'source' | 'files' | 'categories'> {
  /** The label set that is opened. */
  set: string;
  predictions: boolean;
  /** The release's task type. */
  task: string | undefined;
}

/** What the SDK calls the bitmap of a still when it saves one. */
export function savedNameOf(sample: string, set: string): string {
  return `${withoutExtension(sample)}_label_${set}.png`;
}

/** `holder` is given what is no link. `slot` is that of the sensor whose label lists them. */
function readLinks(
  body: Fields,
  holder: JsonObject,
  subject: string,
  tracks: Tracks,
  source: Source,
  slot?: number,
): JsonObject[] {
  const track: Reader<number> = {
    read: (value) => [trackNumber.read(value)].find((id) => id !== undefined && tracks.has(id)),
    expected: 'the id of an object in this label',
  };
  return takeObjectsOf(body, 'links', holder).map(([entry, place]) => {
    const fields = fieldsAbout(entry, place, `${subject}, link`, source);
    const [from_id, to_id] = [fields.need('from_id', track), fields.need('to_id', track)];
    const link = objectOf({ from_id, to_id, attributes: takeValues(fields, 'attributes') });
    keeper.on(link).set('rest', entry);
    keeper.keep(link, 'slot', slot);
    return link;
  });
}

/** Adds one sensor's shapes to the tracks, and returns its frames in OSL. `holder` is given what stands around them. */
function readBody(
  body: JsonObject,
  place: string,
  subject: string,
  media: Media,
  holder: JsonObject,
  context: LabelContext,
): JsonObject[] {
  const { source, tracks, sequence } = context;
  const given = framesIn(body);
  const frames = media.frames.slice(0, given.length).map(({ at, size }, index) => {
    const entry = given[index] ?? null;
    const [own, about] = sequence
      ? [`${placeOf(place, 'frames')}[${index}]`, `${subject}, frame ${index}`]
      : [place, subject];
    if (isObject(entry))
      return readFrame({ fields: fieldsAbout(entry, own, about, source), subject: about, at, size }, context);
    if (entry !== null) source.warn(own, `${about}: ${preview(entry)} is not an object`);
    const frame = objectOf({ position_ms: at });
    keeper.keep(frame, 'raw', [entry]);
    return frame;
  });
  tracks.markEnds(media.frames.map(({ at }) => at));
  Object.assign(media, context.size);
  keeper.on(holder).set('labelled', given.length);
  if (sequence) keeper.on(holder).set('body', body.set('frames', []));
  return frames;
}

/** Puts a label's objects on its sample. Each sensor has its media at the same index. */
export function readLabel(
  { body, label, place }: Parts & { body: JsonObject },
  { sensors, slots }: Sensors,
  media: readonly Media[],
  sample: JsonObject,
  name: string,
  file: FileContext,
): void {
  const { source } = file;
  const subject = `sample ${quote(name)}`;
  const given = sensors.flatMap((sensor) => framesIn(sensor.body));
  const tracks = new Tracks(given.flatMap((frame) => (isObject(frame) ? listIn(frame, 'annotations') : [])));
  const confidence = file.predictions ? (score.read(label?.get('score') ?? null) ?? 1) : undefined;
  const holders = sensors.map(({ slot }): JsonObject => (slot === undefined ? sample : new Map()));
  const frames = sensors.flatMap(({ body: own, place: at, cloud, sensor }, input) => {
    const [recorded, holder] = [media[input], holders[input]];
    if (!own || !recorded || !holder) return [];
    tracks.turnTo(input);
    const savedAs = recorded.sequence ? undefined : savedNameOf(name, file.set);
    const context = { ...file, tracks, cloud, confidence, savedAs, sequence: Array.isArray(own.get('frames')) };
    const about = sensor === undefined ? subject : `${subject}, sensor ${quote(sensor)}`;
    return readBody(own, at, about, recorded, holder, context).map((frame) => frame.set('input', input));
  });
  const links = sensors.flatMap(({ body: own, place: at, slot }, input) => {
    const holder = holders[input];
    if (!own || !holder || slot === undefined) return [];
    const found = readLinks(fieldsAbout(own, at, subject, source), holder, subject, tracks, source, slot);
    for (const [key, value] of keeper.on(holder)) slots?.[slot]?.set(key, value);
    return found;
  });
  links.push(...readLinks(fieldsAbout(body, place, subject, source), sample, subject, tracks, source));
  tracks.liftAttributes(file.categories, slots !== undefined);
  const spatial = sensors.some(({ cloud }) => cloud);
  putObjects(sample, { tracks: tracks.all.map(({ json }) => json), links, frames }, spatial);
  if (slots) keeper.on(sample).set('body', body);
}

/** A sample's own keys, of which its name and its metadata are shown. */
export function keepWrappers({ sample: wrapper, label }: Parts, sample: JsonObject, name: string): void {
  const kept = keeper.on(sample);
  if (label) kept.set('label', label);
  if (!wrapper) return;
  kept.set('sample', wrapper);
  if (wrapper.get('name') === name) wrapper.delete('name');
  else kept.set('named', name);
  const metadata = objectIn(wrapper, 'metadata');
  if (!metadata?.size) return;
  sample.set('metadata', metadata);
  wrapper.set('metadata', new Map());
}

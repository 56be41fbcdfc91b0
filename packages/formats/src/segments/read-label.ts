import { quote } from '@touchline/model';
import { listIn, objectIn, objectOf } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import { isObject, type JsonObject } from '../json/value.ts';
import { fieldsAbout } from '../objects/drafting.ts';
import { type Fields, placeOf, preview, type Reader, score } from '../osl/fields.ts';
import { ownKeyOf, putObjects } from '../osl/objects/block.ts';
import { trackNumber } from '../osl/objects/values.ts';
import { framesIn, keeper } from './kinds.ts';
import { takeValues } from './read-annotation.ts';
import { type LabelContext, readFrame, takeObjectsOf } from './read-frame.ts';
import type { Media } from './read-media.ts';
import { Tracks } from './read-tracks.ts';
import type { Parts } from './wrapping.ts';

export interface FileContext extends Pick<LabelContext, 'source' | 'files' | 'categories'> {
  /** The label set that is opened. */
  set: string;
  predictions: boolean;
}

/** What the SDK calls the bitmap of a still when it saves one. */
export function savedNameOf(sample: string, set: string): string {
  return `${withoutExtension(sample)}_label_${set}.png`;
}

function readLinks(body: Fields, sample: JsonObject, subject: string, { tracks, source }: LabelContext): JsonObject[] {
  const track: Reader<number> = {
    read: (value) => [trackNumber.read(value)].find((id) => id !== undefined && tracks.has(id)),
    expected: 'the id of an object in this label',
  };
  return takeObjectsOf(body, 'links', sample).map(([entry, place]) => {
    const fields = fieldsAbout(entry, place, `${subject}, link`, source);
    const [from_id, to_id] = [fields.need('from_id', track), fields.need('to_id', track)];
    const link = objectOf({ from_id, to_id, attributes: takeValues(fields, 'attributes') });
    keeper.on(link).set('rest', entry);
    return link;
  });
}

/** Puts a label's objects on its sample. */
export function readLabel(
  { body, label, place }: Parts & { body: JsonObject },
  sample: JsonObject,
  name: string,
  media: Media,
  file: FileContext,
): void {
  const { source } = file;
  const [subject, given, listsFrames] = [`sample ${quote(name)}`, framesIn(body), Array.isArray(body.get('frames'))];
  const context: LabelContext = {
    ...file,
    tracks: new Tracks(given.flatMap((frame) => (isObject(frame) ? listIn(frame, 'annotations') : []))),
    sequence: listsFrames,
    confidence: file.predictions ? (score.read(label?.get('score') ?? null) ?? 1) : undefined,
    savedAs: media.sequence ? undefined : savedNameOf(name, file.set),
  };
  const frames = media.frames.slice(0, given.length).map(({ at, size }, index) => {
    const entry = given[index] ?? null;
    const [own, about] = listsFrames
      ? [`${placeOf(place, 'frames')}[${index}]`, `${subject}, frame ${index}`]
      : [place, subject];
    if (isObject(entry))
      return readFrame({ fields: fieldsAbout(entry, own, about, source), subject: about, at, size }, context);
    if (entry !== null) source.warn(own, `${about}: ${preview(entry)} is not an object`);
    const frame = objectOf({ position_ms: at });
    keeper.keep(frame, 'raw', [entry]);
    return frame;
  });
  const links = readLinks(fieldsAbout(body, place, subject, source), sample, subject, context);
  const { tracks, size } = context;
  tracks.markEnds(media.frames.map(({ at }) => at));
  tracks.liftAttributes(file.categories);
  if (size) ownKeyOf(media.input).set('width', size.width).set('height', size.height);
  putObjects(sample, { tracks: tracks.all.map(({ json }) => json), links, frames });
  keeper.on(sample).set('labelled', given.length);
  if (listsFrames) keeper.on(sample).set('body', body.set('frames', []));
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

import { inputTypeOf, isVideoFile, quote, slashed } from '@touchline/model';
import type { Format } from '../format.ts';
import { checkSpan, DEFAULT_HEAD, type Draft, fileReader } from '../hub/draft.ts';
import { append, asText, listIn, objectOf, textIn, without } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { readTime } from '../intake/times.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { preview, rate, textOf } from './fields.ts';

/* OSL before 1.0: `videos` with a flat list of labels, and a bare list of videos whose events count frames. */

const PATH_KEYS = ['video', 'path_video', 'path', 'path_features'];
const EVENT_KEYS = ['annotations', 'events'];

export function hasOlderLayout(root: Json): boolean {
  if (Array.isArray(root)) return root.some((video) => isObject(video) && Array.isArray(video.get('events')));
  return isObject(root) && Array.isArray(root.get('videos')) && !root.has('data');
}

function inputsOf(video: JsonObject): JsonObject[] {
  return PATH_KEYS.flatMap((key) => {
    const path = textIn(video, key);
    if (path === undefined) return [];
    const stated = isVideoFile(path) ? undefined : textIn(video, 'input_type');
    const type = key === 'path_features' ? 'features' : (stated ?? inputTypeOf(path));
    return [objectOf({ type, path: slashed(path), fps: video.get('fps') })];
  });
}

function readEvent(item: JsonObject, fps: number | undefined, place: string, source: Source): JsonObject {
  const key = ['position_ms', 'position'].find((name) => item.has(name)) ?? 'frame';
  const text = item.has(key) ? asText(item.get(key)) : undefined;
  const at = readTime(text ?? '', key === 'frame' ? { unit: 'frames', fps } : { unit: 'ms' });
  if (key === 'frame' && text && fps === undefined) source.warn(place, 'counts frames, but its video has no "fps"');
  else checkSpan(source, place, [text, at]);
  // A frame number that has no rate must not pass for milliseconds.
  const position = at ?? (key === 'frame' ? undefined : item.get(key));
  const event = objectOf({ head: DEFAULT_HEAD, label: item.get('label'), position_ms: position });
  return new Map([...event, ...without(item, position === undefined ? [] : [key])]);
}

function translate(source: Source, draft: Draft): void {
  const root = source.json();
  const header = isObject(root) ? root : new Map<string, Json>();
  const listed = listIn(header, 'labels').flatMap((label) => textOf(label) ?? []);
  for (const [key, value] of without(header, ['videos', 'labels'])) draft.root.set(key, value);
  if (listed.length > 0) draft.list(DEFAULT_HEAD, ...listed);

  for (const [index, video] of (Array.isArray(root) ? root : listIn(header, 'videos')).entries()) {
    const place = `${Array.isArray(root) ? '' : 'videos'}[${index}]`;
    if (!isObject(video)) {
      source.warn(place, `${preview(video)} is not an object`);
      draft.add(`sample_${index + 1}`).set('unreadable', video);
      continue;
    }
    const inputs = inputsOf(video);
    if (inputs.length === 0) source.warn(place, 'has no path');
    const path = textIn(inputs[0], 'path');
    const sample = draft.add(textIn(video, 'id') ?? (path ? withoutExtension(path) : `sample_${index + 1}`));
    const blocks = EVENT_KEYS.filter((key) => Array.isArray(video.get(key)));
    const taken = PATH_KEYS.filter((key) => textIn(video, key) !== undefined);
    const rest = without(video, [...blocks, ...taken, ...(inputs.length > 0 ? ['fps', 'input_type'] : [])]);
    for (const [key, value] of rest) sample.set(key, value);
    sample.set('inputs', inputs);
    const fps = rate.read(video.get('fps') ?? null);
    for (const block of blocks) {
      for (const [nth, item] of listIn(video, block).entries()) {
        const at = `${place}.${block}[${nth}]`;
        const label = textIn(item, 'label');
        if (label === undefined) source.warn(at, 'has no label');
        else if (listed.length === 0) draft.list(DEFAULT_HEAD, label);
        else if (!listed.includes(label)) source.warn(at, `${quote(label)} is not among "labels"; add it there`);
        append(sample, 'events', isObject(item) ? readEvent(item, fps, at, source) : item);
      }
    }
  }
}

export const readOlderLayout: Format['read'] = fileReader(translate);

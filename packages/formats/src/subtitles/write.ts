import { idOf, type Outlet } from '../hub/outlet.ts';
import { asText, listIn, numberIn, textIn, without } from '../hub/values.ts';
import { isObject, type JsonObject } from '../json/value.ts';
import { keeper, payloadOf, plainText, writeStamp } from './cue.ts';

/** A caption on a moment shows for this long. */
const POINT_MS = 3000;
const WRITTEN = ['position_ms', 'start_ms', 'end_ms', 'lang', 'text', 'touchline'];

function timingOf(caption: JsonObject, outlet: Outlet): string | undefined {
  const kept = keeper.of(caption);
  const point = numberIn(caption, 'position_ms');
  const start = point ?? numberIn(caption, 'start_ms');
  const end = numberIn(caption, 'end_ms') ?? (point === undefined ? undefined : point + POINT_MS);
  if (start === undefined || end === undefined) return textIn(kept, 'timing');
  if (end < 0) return undefined;
  if (start < 0) outlet.lose('starts before 0, which become 0');
  if (!caption.has('end_ms')) outlet.lose('timed captions without an end, which get one');
  return `${writeStamp(Math.max(start, 0))} --> ${writeStamp(end)} ${textIn(kept, 'settings') ?? ''}`.trimEnd();
}

function blocksOf(caption: JsonObject, outlet: Outlet): string[] {
  const kept = keeper.of(caption);
  const timing = timingOf(caption, outlet);
  if (timing === undefined) {
    outlet.lose('timed captions whose time is unreadable or before 0');
    return [];
  }
  outlet.lose('other fields of captions', without(caption, WRITTEN).size);
  const [text, original] = [asText(caption.get('text')), textIn(kept, 'payload')];
  const payload = original !== undefined && plainText(original) === text ? original : payloadOf(text);
  return [...listIn(kept, 'before').map(asText), [textIn(kept, 'id'), timing, payload].filter(Boolean).join('\n')];
}

/** A file for each sample and language. */
export function writeVtt(outlet: Outlet): void {
  let written = 0;
  for (const sample of outlet.samples) {
    outlet.loseRest(sample, 'dense_captions');
    const captions = outlet.entries(sample, 'dense_captions');
    const files = listIn(keeper.of(sample), 'files').filter(isObject);
    const languages = new Set([...captions, ...files].map((one) => textIn(one, 'lang')));
    if (languages.size === 0) outlet.lose('samples without timed captions');
    for (const lang of languages) {
      const kept = files.find((file) => textIn(file, 'lang') === lang);
      const own = captions.filter((caption) => textIn(caption, 'lang') === lang);
      const head = listIn(kept, 'head').map(asText);
      const blocks = [
        ...(/^WEBVTT/i.test(head[0] ?? '') ? [] : ['WEBVTT']),
        ...head.map((block) => block.replace(/^WEBVTT/i, 'WEBVTT')),
        ...keeper.inOrder(own, (caption) => caption).flatMap((caption) => blocksOf(caption, outlet)),
        ...listIn(kept, 'tail').map(asText),
      ];
      const stem = lang ? `${idOf(sample)}.${lang.replaceAll('/', '-')}` : idOf(sample);
      outlet.file(stem, '.vtt', [blocks.join('\n\n'), '\n']);
      written++;
    }
  }
  if (written === 0) outlet.file('captions', '.vtt', ['WEBVTT\n']);
}

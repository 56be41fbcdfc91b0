import { fileNameOf } from '@touchline/model';
import { checkSpan, type Draft } from '../hub/draft.ts';
import type { Outlet } from '../hub/outlet.ts';
import { append, asText, listIn, numberIn, numberOrText, objectIn, objectOf, textIn, without } from '../hub/values.ts';
import type { Source } from '../intake/source.ts';
import { SECONDS } from '../intake/times.ts';
import { isObject, type Json, type JsonObject, setBeside } from '../json/value.ts';
import { preview } from '../osl/fields.ts';
import { gameOf, keeper, sampleFor } from './game.ts';

/* SoccerNet-Echoes, `1_asr.json`: `segments` of [start, end, text], by number. */

const POINT_MS = 3000;

export function readCommentary(root: JsonObject, source: Source, draft: Draft): void {
  const half = Number(/(?:^|\D)([1-9])_asr/.exec(fileNameOf(source.path))?.[1] ?? 1);
  const sample = sampleFor({ game: gameOf(root, source), half, list: 'segments', whole: false }, root, source, draft);
  const segments = [...(objectIn(root, 'segments') ?? [])];
  const counted = segments.every(([key], index) => key === String(index));
  for (const [key, segment] of segments) {
    const place = `segments[${JSON.stringify(key)}]`;
    const caption: JsonObject = new Map();
    if (Array.isArray(segment) && segment.length >= 3) {
      const [start, end] = ['start_ms', 'end_ms'].map((field, index): [string, number | undefined] => {
        // Python writes whole seconds as `1.0`, and so does the export.
        const text = asText(segment[index]).replace(/^(\d+)\.0$/, '$1');
        return [text, keeper.readTime(caption, field, text, SECONDS)];
      });
      if (start) checkSpan(source, place, start, end);
      caption.set('text', segment[2] ?? null);
      keeper.keep(caption, 'rest', segment.slice(3));
    } else {
      source.warn(place, `${preview(segment)} is not [start, end, text]`);
      keeper.on(caption).set('unreadable', segment);
    }
    if (!counted) keeper.keep(caption, 'key', key);
    draft.markPrediction(caption);
    append(sample, 'dense_captions', caption);
  }
  keeper.keepOrder(listIn(sample, 'dense_captions'));
}

function segmentOf(caption: JsonObject, outlet: Outlet): Json {
  const kept = keeper.of(caption);
  const point = numberIn(caption, 'position_ms');
  const unreadable = kept?.get('unreadable');
  if (unreadable !== undefined && point === undefined && !caption.has('start_ms')) return unreadable;
  if (point !== undefined) outlet.lose('timed captions without an end, which get one');
  outlet.lose(
    'other fields of captions',
    without(caption, ['position_ms', 'start_ms', 'end_ms', 'text', 'touchline']).size,
  );
  const span = point === undefined ? caption : objectOf({ start_ms: point, end_ms: point + POINT_MS });
  const times = ['start_ms', 'end_ms'].map((key) => keeper.writeTime(span, key, SECONDS).replace(/^\d+$/, '$&.0'));
  return [...times.map(numberOrText), caption.get('text') ?? '', ...listIn(kept, 'rest')];
}

export function writeCommentary(sample: JsonObject, outlet: Outlet): JsonObject {
  const segments: JsonObject = new Map();
  for (const caption of keeper.inOrder(outlet.entries(sample, 'dense_captions'), (one) => one).filter(isObject)) {
    setBeside(segments, textIn(keeper.of(caption), 'key') ?? String(segments.size), segmentOf(caption, outlet));
  }
  return segments;
}

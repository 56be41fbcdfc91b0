import { fileNameOf, quote } from '@touchline/model';
import { checkSpan, DEFAULT_HEAD, type Draft } from '../hub/draft.ts';
import { append, asText, attributeKey, listIn, numberIn, numberOrText, objectOf, textIn } from '../hub/values.ts';
import { plainNumber } from '../intake/numbers.ts';
import type { Source } from '../intake/source.ts';
import { readTime, SECONDS } from '../intake/times.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { preview } from '../osl/fields.ts';
import { CLASSES, usesClasses } from './classes.ts';
import { gameOf, keeper, sampleFor } from './game.ts';

export const LISTS = ['annotations', 'predictions'] as const;

const HALF_MS = 45 * 60_000;

interface Item {
  value: Json;
  place: string;
  half?: number;
  /** By `gameTime`, which has whole seconds. */
  clock?: number;
  at?: number;
}

function itemOf(value: Json, place: string): Item {
  const [, prefix, time = ''] = /^(?:([1-9])\s*[-–]\s*)?(.*)$/s.exec(textIn(value, 'gameTime')?.trim() ?? '') ?? [];
  const stated = Number(textIn(value, 'half'));
  const half = Number.isInteger(stated) && stated > 0 ? stated : prefix ? Number(prefix) : undefined;
  const clock = time.includes(':') ? readTime(time, SECONDS) : undefined;
  const positioned = isObject(value) && value.has('position');
  return {
    value,
    place,
    half,
    clock,
    at: positioned ? readTime(asText(value.get('position')), { unit: 'ms' }) : clock,
  };
}

/** The ball task has one video, whose positions run on through both halves. Its first edition had two. */
function isOneVideo(items: readonly Item[], ball: boolean): boolean {
  const times = (half: number): number[] => items.flatMap((item) => (item.half === half ? (item.at ?? []) : []));
  if (items.length > 0 && items.every(({ half }) => half === undefined)) return true;
  const last = times(1).reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  const continues = items.every(({ half = 1 }) => half === 1) || (last > 0 && times(2).every((at) => at > last));
  return ball && continues;
}

function readConfidence(item: JsonObject, place: string, source: Source): Json {
  const given = item.get('confidence');
  const number = plainNumber(asText(given), '.');
  if (number !== undefined) return typeof numberOrText(number) === 'string' ? Number(number) : numberOrText(number);
  source.warn(place, given === undefined ? 'has no confidence' : `its confidence, ${preview(given)}, is not a number`);
  return given ?? null;
}

function readEvent(item: Item, list: string, sample: JsonObject, source: Source, draft: Draft): Json {
  const { value, place, half, clock, at } = item;
  if (!isObject(value)) {
    source.warn(place, `${preview(value)} is not an object`);
    return value;
  }
  checkSpan(source, place, [asText(value.get('position') ?? value.get('gameTime')), at]);
  const predicted = list === 'predictions' || (draft.options.predictions === true && value.has('confidence'));
  const event = objectOf({
    head: DEFAULT_HEAD,
    label: value.get('label'),
    position_ms: at ?? value.get('position'),
    confidence_score: predicted ? readConfidence(value, place, source) : undefined,
  });
  draft.markPrediction(event);
  const ownHalf = numberIn(keeper.of(sample), 'half');
  const halfIsUsual = list === 'predictions' && Number(textIn(value, 'half')) === half;
  const taken = ['gameTime', 'label', 'position', 'half', ...(predicted ? ['confidence'] : [])];
  for (const [key, field] of value) if (!taken.includes(key)) event.set(attributeKey(key), field);

  if (half === undefined && ownHalf !== undefined) source.warn(place, `names no half; it is put in half ${ownHalf}`);
  if (half !== undefined && half !== ownHalf) keeper.keep(event, 'in_half', half);
  if (at !== undefined && !Number.isInteger(at)) keeper.keep(event, 'position_ms', at);
  if (!halfIsUsual) keeper.keep(event, 'half', value.get('half'));
  const agrees = at !== undefined && clock === Math.floor(at / 1000) * 1000 && (half !== undefined || !ownHalf);
  if (!agrees && value.has('gameTime')) keeper.keep(event, 'gameTime', [value.get('gameTime') ?? null, at ?? null]);
  return event;
}

/** `Labels-v2.json`, `Labels-ball.json` and `results_spotting.json`. */
export function readSpotting(root: JsonObject, source: Source, draft: Draft): void {
  const lists = LISTS.filter((list) => Array.isArray(root.get(list))).map((list) => ({
    list,
    items: listIn(root, list).map((value, index) => itemOf(value, `${list}[${index}]`)),
  }));
  const all = lists.flatMap(({ items }) => items);
  const labels = all.flatMap(({ value }) => textIn(value, 'label') ?? []);
  const named = /labels-ball/i.test(fileNameOf(source.path));
  const standard = usesClasses(labels) && !named;
  const whole = isOneVideo(
    all,
    named || (!standard && all.every(({ half = 1, at = 0 }) => half === 1 || at > HALF_MS)),
  );
  const game = gameOf(root, source);
  for (const label of standard ? CLASSES : labels) draft.list(DEFAULT_HEAD, label);
  const first = draft.samples.length === 0;
  const onlyPredictions = lists.every(({ list }) => list === 'predictions');
  draft.result.predictions = draft.options.predictions || (onlyPredictions && (first || draft.result.predictions));

  for (const { list, items } of lists) {
    const stated = items.flatMap(({ half }) => half ?? []);
    const usual = list === 'annotations' && standard ? [1, 2] : stated.length > 0 ? [] : [1];
    const halves = [...new Set([...usual, ...stated])].sort((a, b) => a - b);
    const bare = all.length > 0 && all.every(({ half }) => half === undefined);
    const samples = (whole ? [bare ? undefined : 1] : halves).map((half) =>
      sampleFor({ game, half, list, whole }, root, source, draft),
    );
    const indexOf = (item: Item | undefined): number => (whole ? 0 : Math.max(halves.indexOf(item?.half ?? 0), 0));
    const events = items.flatMap((item) => {
      const sample = samples[indexOf(item)];
      const label = textIn(item.value, 'label');
      if (label === undefined && isObject(item.value)) source.warn(item.place, 'has no label');
      if (label !== undefined && standard && !CLASSES.includes(label)) {
        source.warn(item.place, `${quote(label)} is not one of SoccerNet’s 17 classes`);
      }
      if (!sample) return [];
      const event = readEvent(item, list, sample, source, draft);
      append(sample, 'events', event);
      return [event];
    });
    keeper.keepOrder(events, (index) => indexOf(items[index]));
  }
}

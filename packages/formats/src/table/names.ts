import type { TimeUnit } from '../intake/times.ts';

export const FIELDS = [
  'kind',
  'sample',
  'video',
  'head',
  'label',
  'time',
  'end',
  'duration',
  'confidence',
  'text',
] as const;
export type Field = (typeof FIELDS)[number];

export const TIME_FIELDS = ['time', 'end', 'duration'] as const;

/** The header that an export gives each field. */
export const OWN_NAMES: Record<Field, string> = {
  kind: 'annotation_kind',
  sample: 'sample',
  video: 'video',
  head: 'head',
  label: 'label',
  time: 'position_ms',
  end: 'end_ms',
  duration: 'duration_ms',
  confidence: 'confidence_score',
  text: 'text',
};

/** What people call each field, the surest first. Units are taken out of a header before it is looked up. */
const NAMES: Record<Field, readonly RegExp[]> = {
  kind: [/^annotation kind$/],
  sample: [/^sample( id| name)?$/, /^(clip|video|game|match) (id|name)$/],
  video: [/^(video|media)( path| file| url)?$/, /^(file ?name|file path|path)$/],
  head: [/^head$/],
  label: [/^label( name)?$/, /^(event|action|code|class)( name| type| label)?$/, /^(type( name)?|category|tag|name)$/],
  time: [
    /^position$/,
    /^(start|begin|onset)( ?time| at| position)?$/,
    /^(time ?(stamp|code)?|(event|video|game) time|t|tc)$/,
    /^$/,
  ],
  end: [/^(end|stop|finish|offset)( ?time| at| position)?$/],
  duration: [/^duration$/],
  confidence: [/^confidence score$/, /^(confidence|conf|probability)$/],
  text: [/^text$/, /^(caption|subtitle|transcript)$/],
};

const UNITS: readonly [TimeUnit, RegExp][] = [
  ['clock', /\b(?:h+ )?mm? ss(?: f+| ms| s+| 0+)?\b/],
  ['ms', /\b(?:ms|msecs?|millis|milliseconds?)\b/],
  ['s', /\b(?:s|secs?|seconds?)\b/],
  ['min', /\b(?:mins?|minutes?)\b/],
  ['frames', /\bframes?(?: (?:number|no|nr|index|idx|id))?\b/],
];

export interface Heading {
  /** Lower-case words, without the unit. */
  words: string;
  unit?: TimeUnit;
  fps?: number;
}

/** Letter case, spaces, brackets and underscores do not matter: `StartTime [s]` is `start time`, in seconds. */
export function headingOf(name: string): Heading {
  const lower = name
    .normalize('NFKC')
    .replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, ' ')
    .toLowerCase();
  const rate = /(\d+(?:[.,]\d+)?) ?fps\b/.exec(lower);
  const words = lower.replace(rate?.[0] ?? '', '').replace(/[^\p{L}\p{N}]+/gu, ' ');
  const [unit, pattern = ''] = UNITS.find(([, one]) => one.test(words)) ?? [];
  const rest = unit === undefined ? words : words.replace(pattern, '').replace(/ (?:in|at) *$/, '');
  return { words: rest.trim().replace(/ +/g, ' '), unit, fps: rate ? Number(rate[1]?.replace(',', '.')) : undefined };
}

/** How surely a header names a field: the lower, the surer. A time in frames or minutes gives way to any other. */
export function rankOf(field: Field, { words, unit }: Heading): number | undefined {
  const timed = field === 'time' || field === 'end' || field === 'duration';
  if ((unit !== undefined && !timed) || (words === '' && unit === undefined)) return undefined;
  const rank = NAMES[field].findIndex((pattern) => pattern.test(words));
  return rank < 0 ? undefined : rank + (unit === 'frames' ? 10 : unit === 'min' ? 20 : 0);
}

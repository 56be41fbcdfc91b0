import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';

/* What public files in other formats must give, by file name. Their expected values are read here without Touchline. */

export interface Trial {
  file: string;
  /** The file imported into a project and exported as OSL, parsed. */
  osl: { data: { events?: { label?: string; position_ms?: number }[]; dense_captions?: unknown[] }[] };
  /** That OSL file converted to a format. */
  back(to: string): string;
  score(predictions: string, metric: string): string;
}

/** Each is a subject, what was found and what should have been. */
export type Comparison = [subject: string, found: unknown, expected: unknown];

export function failures(comparisons: readonly Comparison[]): string[] {
  const show = (value: unknown): string => JSON.stringify(value).slice(0, 100);
  return comparisons
    .filter(([, found, expected]) => !isDeepStrictEqual(found, expected))
    .map(([subject, found, expected]) => `${subject}: ${show(found)} should be ${show(expected)}`);
}

const json = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const lines = (text: string): string[] => text.trim().split(/\s*[\r\n]\s*/);

/** Each sample's events, as times with labels, in an order that does not depend on the file's. */
function tags(osl: Trial['osl']): string[][] {
  return osl.data.map(({ events = [] }) => events.map(({ position_ms, label }) => `${position_ms} ${label}`).sort());
}

function halves(items: { gameTime: string; position: string; label: string }[]): string[][] {
  return ['1', '2'].map((half) =>
    items
      .filter(({ gameTime }) => gameTime.startsWith(half))
      .map(({ position, label }) => `${position} ${label}`)
      .sort(),
  );
}

const counted = (osl: Trial['osl'], expected: number): Comparison => ['events', tags(osl).flat().length, expected];
const sameJson = ({ file, back }: Trial): Comparison => ['the way back', JSON.parse(back('soccernet')), json(file)];

function sportscode({ file, osl, back }: Trial, encoding: string, instances: number): Comparison[] {
  const xml = new TextDecoder(encoding).decode(readFileSync(file));
  const bare = (text: string): string[] =>
    lines(text.replace(/<\?.*\?>/, '').replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(Number(`0x${code}`))));
  const found = xml.matchAll(/<start>(.*?)<\/start>.*?<code>(.*?)<\/code>/gs);
  const expected = Array.from(found, ([, start, code]) => `${Math.round(Number(start) * 1000)} ${code}`).sort();
  return [
    counted(osl, instances),
    ['times', tags(osl), [expected]],
    ['the way back', bare(back('sportscode')), bare(xml)],
  ];
}

function subtitles({ file, back }: Trial): Comparison[] {
  return [['as WebVTT', lines(back('vtt')), lines(readFileSync(file.replace(/srt$/, 'vtt'), 'utf8'))]];
}

export const PUBLIC_FILES: Record<string, (trial: Trial) => Comparison[]> = {
  'Labels-v2_manutd_arsenal.json': (trial) => [
    counted(trial.osl, 173),
    ['times', tags(trial.osl), halves(json(trial.file).annotations)],
    sameJson(trial),
    ...Object.entries({ tight: '0.361047', loose: '0.650683', at1: '0.190394' }).map(
      ([metric, figure]): Comparison => [
        metric,
        trial.score('../../cases/manutd_arsenal.predictions.json', metric),
        figure,
      ],
    ),
  ],
  'results_spotting_ball.json': ({ file, osl, back }) => {
    const padded = readFileSync(file, 'utf8').replace(/(?<="\d - |"\d - \d+:)\d(?=[:"])/g, '0$&');
    return [
      counted(osl, 3568),
      ['times', tags(osl), halves(json(file).predictions)],
      ['the way back', JSON.parse(back('soccernet')), JSON.parse(padded)],
    ];
  },
  'echoes_1_asr.json': (trial) => [['captions', trial.osl.data[0]?.dense_captions?.length, 585], sameJson(trial)],
  'mvfoul_annotations_vars.json': (trial) => [['samples', trial.osl.data.length, 5], sameJson(trial)],
  'sportscode_wal_edit_list.xml': (trial) => sportscode(trial, 'utf-16le', 557),
  'sportscode_kloppy.xml': (trial) => sportscode(trial, 'utf-8', 3),
  'metrica_game1_events.csv': ({ file, osl, back }) => {
    const table = lines(readFileSync(file, 'utf8'));
    const rows = table.slice(1).map((line) => line.split(','));
    const expected = rows.map((cells) => `${Math.round(Number(cells[5]) * 1000)} ${cells[1]}`).sort();
    return [counted(osl, 1745), ['times', tags(osl), [expected]], ['the way back', lines(back('csv')), table]];
  },
  'mediabunny_test.vtt': subtitles,
  'mediabunny_test.srt': subtitles,
  'actionball_val.json': ({ file, osl }) => {
    const videos: { events: { frame: number; label: string }[] }[] = json(file);
    // Every twelfth frame of 25 a second.
    const expected = videos.map(({ events }) => events.map(({ frame, label }) => `${frame * 480} ${label}`).sort());
    return [counted(osl, 1409), ['times', tags(osl), expected]];
  },
  'snv2_features_challenge.json': ({ osl }) => [['samples', osl.data.length, 100]],
  'thirdparty_videos_layout.json': ({ osl }) => [['samples', osl.data.length, 1]],
};

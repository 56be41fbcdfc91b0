import { expect, test } from 'vitest';
import { formatTime, parseTime } from './time.ts';
import { formatUtc, parseUtc } from './utc.ts';

test.each([
  [0, '00:00.000'],
  [724_360, '12:04.360'],
  [3_724_360, '1:02:04.360'],
  [-1500, '-00:01.500'],
])('%d ms is shown as %s, and read back', (ms, text) => {
  expect([formatTime(ms), parseTime(text)]).toEqual([text, ms]);
});

test('a typed time may be short or have a decimal comma, but not be nonsense', () => {
  expect(['4,5', ' 95:00 ', '1:2', '12:3x', '1:75', ''].map(parseTime)).toEqual([
    4500,
    5_700_000,
    62_000,
    undefined,
    undefined,
    undefined,
  ]);
});

test.each([
  ['2026-05-19T20:00:00+02:00', '2026-05-19 18:00:00.000000'],
  ['2026-05-19 18:00:02.500250', '2026-05-19 18:00:02.500250'],
  ['2026-05-19T00:10-0530', '2026-05-19 05:40:00.000000'],
  ['1969-12-31T23:59:59.9999999Z', '1969-12-31 23:59:59.999999'],
])('%s is %s in UTC', (text, expected) => {
  expect(formatUtc(parseUtc(text))).toBe(expected);
});

test('a date that does not exist is not rolled over', () => {
  expect(['2026-02-30 10:00:00', '2026-05-19 24:00:00', '2026-05-19'].map(parseUtc)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

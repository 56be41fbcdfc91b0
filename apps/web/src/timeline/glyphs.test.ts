import { expect, test } from 'vitest';
import type { Mark } from '../marks/mark.ts';
import { CELL, pointGlyphs, rangesIn } from './glyphs.ts';

function markAt(start: number, end?: number): Mark {
  const id = String(start);
  return { id, record: { kind: 'event', id, order: 0 }, start, end, lane: '@a:b', head: '@a' };
}

const WIDTH = 1000;
const view = (start: number, end: number) => ({ start, end, msPerPixel: (end - start) / WIDTH });

test('50,000 points make no more glyphs than the view has cells, and every one is counted', () => {
  const points = Array.from({ length: 50_000 }, (_, n) => markAt(n * 108));
  const glyphs = pointGlyphs(points, view(0, 5_400_000));
  expect(glyphs.length).toBeLessThanOrEqual(WIDTH / CELL + 1);
  expect(glyphs.reduce((total, { crowd = 1 }) => total + crowd, 0)).toBe(50_000);
});

test('marks with room are drawn by themselves, beside a crowd', () => {
  const points = [1000, 1000, 30_000, 30_010, 30_020, 50_000, 70_000].map((start) => markAt(start));
  expect(pointGlyphs(points, view(0, 60_000)).map(({ crowd }) => crowd)).toEqual([undefined, undefined, 3, undefined]);
});

test('a range that began long before the view is drawn, and crowded ones are thinned', () => {
  const ranges = [markAt(0, 5_000_000), ...Array.from({ length: 50_000 }, (_, n) => markAt(n * 108 + 1, n * 108 + 50))];
  expect(rangesIn(ranges, view(4_000_000, 4_000_200)).map(({ start }) => start)).toEqual([0, 3_999_997, 4_000_105]);
  expect(rangesIn(ranges, view(0, 5_400_000)).length).toBeLessThanOrEqual((2 * WIDTH) / CELL);
});

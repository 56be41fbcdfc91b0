import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as g from './index.ts';

const SIZE = { width: 7, height: 5 };
const SEEDED = { seed: 6, numRuns: 200 };
const pictures = fc.array(fc.integer({ min: 0, max: 1 }), { minLength: 35, maxLength: 35 });
const maskOf = (pixels, size = SIZE) => g.masksOfPixels(pixels, size).get(1) ?? g.emptyMask(size);
const pixelsOf = (mask) => {
  const pixels = new Uint8Array(mask.width * mask.height);
  g.paintMask(mask, pixels, 1);
  return [...pixels];
};
const drawn = (mask) =>
  pixelsOf(mask)
    .join('')
    .match(new RegExp(`.{${mask.width}}`, 'g'));

test('run lengths, worked by hand', () => {
  // Runs 6, 3, 2, 2, 22. The last two are written as 2 − 3 = −1 ("O") and 22 − 2 = 20 ("d0").
  const mask = g.decodeRle('632Od0', SIZE);
  expect(drawn(mask)).toEqual(['0000000', '0110000', '0110000', '0100000', '0000000']);
  expect([g.encodeRle(mask), g.maskArea(mask), g.maskBounds(mask)]).toEqual([
    '632Od0',
    5,
    { x: 1, y: 1, width: 2, height: 3 },
  ]);
});

test.each([
  ['632Od', /cut short/],
  ['632O d0', /character 5/],
  ['632Oe0', /covers 36 pixels, and a picture of 7 × 5 has 35/],
  ['6O', /negative/],
  ['oooooooooooo0', /too long/],
])('the damaged string %s is refused with its cause', (rle, cause) => {
  expect(() => g.decodeRle(rle, SIZE)).toThrow(cause);
});

test('masks agree with their pixels', async () => {
  await fc.assert(
    fc.property(pictures, pictures, (a, b) => {
      const [one, other] = [maskOf(a), maskOf(b)];
      expect(g.decodeRle(g.encodeRle(one), SIZE)).toEqual(one);
      expect(g.union(one, other)).toEqual(maskOf(a.map((bit, n) => bit | b[n])));
      expect(g.subtract(one, other)).toEqual(maskOf(a.map((bit, n) => bit & (1 - b[n]))));
      expect(pixelsOf(g.intersect(one, other))).toEqual(a.map((bit, n) => bit & b[n]));
      expect(a.map((_, n) => Number(g.maskHolds(one, n % 7, Math.floor(n / 7))))).toEqual(a);
    }),
    SEEDED,
  );
});

test('a stroke covers the pixels whose centre is within its radius of the path', async () => {
  const coordinate = fc.integer({ min: -50, max: 250 }).map((n) => n / 10 + 0.013);
  const size = { width: 20, height: 16 };
  await fc.assert(
    fc.property(fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 5 }), (path) => {
      const near = (_, n) =>
        Number(g.nearestOnOutline(path, false, [(n % 20) + 0.5, Math.floor(n / 20) + 0.5]).distance < 2.37);
      expect(pixelsOf(g.brushStroke(path, 2.37, size))).toEqual(Array.from({ length: 320 }, near));
    }),
    SEEDED,
  );
});

test('a polygon is filled within the picture, and a flood stops at its walls', () => {
  const wall = g.fillPolygon(
    [
      [2, -9],
      [4, -9],
      [4, 2],
      [99, 2],
      [99, 3],
      [2, 3],
    ],
    SIZE,
  );
  expect(drawn(wall)).toEqual(['0011000', '0011000', '0011111', '0000000', '0000000']);
  const free = (pixel) => pixelsOf(wall)[pixel] === 0;
  expect(drawn(g.flood(SIZE, [5.5, 0.5], free))).toEqual(['0000111', '0000111', '0000000', '0000000', '0000000']);
  expect(g.maskArea(g.flood(SIZE, [2, 0], free))).toBe(0);
});

test('a vertex that was added between two keyframes grows out of its edge', () => {
  const square = [
    [0, 0],
    [10, 0],
    [10, 10],
    [0, 10],
  ];
  const house = square.toSpliced(2, 0, [20, 4]);
  expect(g.interpolateOutline(square, house, true, 0.5)).toEqual(square.toSpliced(2, 0, [15, 4]));
  expect(g.interpolateOutline(house, square, true, 0.25)).toEqual(square.toSpliced(2, 0, [17.5, 4]));
});

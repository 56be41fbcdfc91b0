import { expect, test } from 'vitest';
import { maskContours, maskHolds, masksOfPixels, polygonHolds, shiftMask } from './index.ts';

const SIZE = { width: 4, height: 3 };
const PIXELS = Array.from({ length: 12 }, (_, n) => [(n % 4) + 0.5, Math.floor(n / 4) + 0.5] as const);
/** Every mask of that size but the empty one. */
const MASKS = Array.from({ length: 2 ** 12 }, (_, bits) => PIXELS.map((_, n) => (bits >> n) & 1)).flatMap(
  (pixels) => masksOfPixels(pixels, SIZE).get(1) ?? [],
);

test('contours, filled even-odd, are exactly the mask', () => {
  const wrong = MASKS.filter((mask) => {
    const contours = maskContours(mask);
    const inside = (x: number, y: number): boolean =>
      contours.filter((contour) => polygonHolds(contour, [x, y])).length % 2 === 1;
    return PIXELS.some(([x, y]) => inside(x, y) !== maskHolds(mask, x, y));
  });
  expect([MASKS.length, wrong]).toEqual([4095, []]);
});

test.each([
  [1, 1],
  [-2, 0],
  [0, -2],
  [5, 0],
])('a mask that is moved by %i, %i does not wrap around', (across, down) => {
  const wrong = MASKS.filter((mask) => {
    const moved = shiftMask(mask, across, down);
    return PIXELS.some(([x, y]) => maskHolds(moved, x, y) !== maskHolds(mask, x - across, y - down));
  });
  expect(wrong).toEqual([]);
});

import { expect, test } from 'vitest';
import { shapesAtOtherScale } from './picture-scale.ts';

const [UHD, HD] = [
  { width: 3840, height: 2160 },
  { width: 1920, height: 1080 },
];
const point = (x: number, picture?: object) => ({ geometry: { type: 'point', points: [[x, 10]] }, picture });

test('shapes without a size are in doubt only on a large video, and only if all would fit its copy', () => {
  expect(shapesAtOtherScale([point(1000), point(1000, UHD)], UHD)).toEqual([point(1000)]);
  expect(shapesAtOtherScale([point(1000), point(2000)], UHD)).toEqual([]);
  expect(shapesAtOtherScale([point(1000)], HD)).toEqual([]);
});

test('a shape or a mask of another size is in doubt on any video', () => {
  const shapes = [point(5, UHD), { geometry: { type: 'mask', ...UHD, rle: '' } }];
  expect(shapesAtOtherScale(shapes, HD)).toEqual(shapes);
});

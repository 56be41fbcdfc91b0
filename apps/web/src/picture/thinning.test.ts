import { MAX_SHARED_SELECTION, Presence } from '@touchline/document';
import { nearestOnOutline, type Point } from '@touchline/geometry';
import { randomId } from '@touchline/model';
import { expect, test } from 'vitest';
import { coarse, thinned } from './thinning.ts';

test('the longest scribble, with the largest selection, is a presence that the server passes on', () => {
  const points = Array.from(
    { length: 5000 },
    (_, n): Point => [3e4 + 2e4 * Math.sin(n / 9), 3e4 + 2e4 * Math.sin(n / 7)],
  );
  const sketch = thinned({ type: 'brush', radius: 0.5, points });
  const selection = Array.from({ length: MAX_SHARED_SELECTION }, randomId);
  const presence = Presence.parse({ selection, picture: { input: '0', at: 0, sketch } });
  expect(JSON.stringify(presence).length).toBeLessThan(8 * 1024);
  expect([sketch.points[0], sketch.points.at(-1)]).toEqual([0, -1].map((n) => coarse(points.at(n) ?? [0, 0])));
});

test('a stroke keeps its course with a few of its points', () => {
  const points = Array.from({ length: 400 }, (_, n): Point => [n, 80 * Math.sin(n / 60)]);
  const shown = thinned({ type: 'brush', radius: 12, points }).points;
  expect(shown.length).toBeLessThan(20);
  expect(Math.max(...points.map((point) => nearestOnOutline(shown, false, point).distance))).toBeLessThan(2.1);
});

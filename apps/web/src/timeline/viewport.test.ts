import { expect, test } from 'vitest';
import { Viewport } from './viewport.ts';

const MATCH = { start: 0, end: 5_400_000 };

test('zooming keeps the time under the pointer where it is, from the whole match down to frames', () => {
  const viewport = new Viewport(MATCH);
  viewport.fit();
  const under = viewport.at(700);
  for (let step = 0; step < 20; step++) {
    viewport.zoom(2, under);
    expect(viewport.x(under)).toBeCloseTo(700);
  }
  expect(viewport.span).toBe(200);
});

test('a time from a link is in view once the length of the video is known', () => {
  const viewport = new Viewport({ start: 0, end: 60_000 });
  viewport.track(1_800_000);
  viewport.setExtent(MATCH);
  expect(viewport.shows(1_800_000)).toBe(true);
});

test('playing turns the page, unless the view was moved away from the playhead', () => {
  const viewport = new Viewport(MATCH);
  for (let position = 0; position <= 61_000; position += 40) viewport.track(position);
  expect(viewport.shows(61_000)).toBe(true);
  viewport.panTo(900_000);
  viewport.track(61_040);
  expect(viewport.start).toBe(900_000);
});

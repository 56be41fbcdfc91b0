import { type Frames, listedFrames, steadyFrames } from '@touchline/media';
import type { Input } from '@touchline/model';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { changesOf, currentStarts, slide } from './alignment.ts';
import { Playback } from './playback.ts';

function input(id: string, fields: Partial<Input> = {}): Input {
  return { kind: 'input', id, order: id.charCodeAt(0), ...fields };
}

/** A playhead over views that only note which frame they were asked to show. */
function watching(...views: [Input, Frames | 'unavailable'][]): { playback: Playback; shown: Record<string, number> } {
  const playback = new Playback(views.map(([input]) => input));
  const shown: Record<string, number> = {};
  for (const [{ id }, frames] of views) {
    playback.attach(
      id,
      frames === 'unavailable' ? frames : { frames, show: (frame) => Object.assign(shown, { [id]: frame }) },
    );
  }
  return { playback, shown };
}

function walk(playback: Playback, direction: 1 | -1): number[] {
  const positions = [playback.position];
  for (playback.step(direction); playback.position !== positions.at(-1); playback.step(direction))
    positions.push(playback.position);
  return positions;
}

const startingAt = (ms: number): string => new Date(1e12 + ms).toISOString();

afterEach(() => vi.useRealTimers());

test('stepping visits every frame once in each direction, and a tag on each shows it again', () => {
  const frames = steadyFrames(30000 / 1001, 60);
  const { playback, shown } = watching([input('a'), frames]);
  const forward = walk(playback, 1);
  expect(forward).toEqual(Array.from({ length: 60 }, (_, frame) => Math.round((frame * 1001) / 30)));
  expect(walk(playback, -1)).toEqual(forward.toReversed());
  for (const [frame, position] of forward.entries()) {
    playback.seek(position + 20);
    expect([playback.time(), playback.frame, shown.a]).toEqual([{ input: 'a', at: position }, frame, frame]);
  }
});

test('a link’s time, given before the index has come, finds its own frame', () => {
  const playback = new Playback([input('a')]);
  playback.seek(4_000_017);
  playback.attach('a', { frames: steadyFrames(60, 400_000), show: () => {} });
  expect([playback.position, playback.frame]).toEqual([4_000_017, 240_001]);
});

test('a trim makes the zero and the end, while tags stay in the file’s own time', () => {
  const { playback, shown } = watching([input('a', { trimStart: 1010, trimEnd: 1200 }), steadyFrames(25, 100)]);
  expect([playback.getState().extent, playback.time(), shown.a]).toEqual([
    { start: 0, end: 190 },
    { input: 'a', at: 1010 },
    25,
  ]);
  expect(walk(playback, 1)).toEqual([0, 30, 70, 110, 150]);
});

test('the picture stays when an earlier view moves the zero', () => {
  const a = input('a', { utcStart: startingAt(2000) });
  const { playback, shown } = watching([a, steadyFrames(25, 100)]);
  playback.seek(400);
  playback.setInputs([a, input('b', { utcStart: startingAt(0) })]);
  expect([playback.position, playback.time(), shown.a]).toEqual([2400, { input: 'a', at: 400 }, 10]);
});

test('over any overlap or gap of two views, stepping back retraces stepping forward and reaches both ends', async () => {
  const view = fc.record({
    start: fc.nat(900),
    fps: fc.constantFrom(10, 25, 30000 / 1001, 60),
    count: fc.integer({ min: 1, max: 20 }),
  });
  const retraces = fc.property(view, view, (a, b) => {
    const { playback } = watching(
      [input('a', { utcStart: startingAt(a.start) }), steadyFrames(a.fps, a.count)],
      [input('b', { utcStart: startingAt(b.start) }), steadyFrames(b.fps, b.count)],
    );
    const forward = walk(playback, 1);
    expect(playback.position).toBe(playback.snap(Infinity));
    expect(forward.map((position) => playback.snap(position))).toEqual(forward);
    expect(walk(playback, -1)).toEqual(forward.toReversed());
    const own = forward
      .map((position) => playback.time(position))
      .filter((time) => time.input === 'a')
      .map((time) => time.at);
    expect(own).toEqual(
      expect.arrayContaining(Array.from({ length: a.count }, (_, frame) => Math.round((frame * 1000) / a.fps + 1e-9))),
    );
  });
  await fc.assert(retraces, { seed: 3, numRuns: 300 });
});

test('a jump of a second gets past a frame that lasts longer, and there and back is the same frame', () => {
  const { playback } = watching([input('a'), listedFrames([0, 3000, 3700, 4400], 5000)]);
  playback.skip(1000);
  expect(playback.position).toBe(3000);
  playback.skip(1000);
  playback.skip(-1000);
  expect(playback.position).toBe(3000);
});

test('steps into a part of a stream that is still loading end on the right frame once it has', () => {
  const source = { frames: listedFrames([0, 50, 100, 150, 200, 240], 280), show: () => {} };
  const playback = new Playback([input('a')]);
  playback.attach('a', source);
  playback.seek(240);
  for (let step = 0; step < 3; step++) playback.step(-1);
  source.frames = listedFrames([0, 30, 60, 170, 180, 190, 200, 240], 280);
  playback.attach('a', source);
  expect(playback.position).toBe(180);
});

test('sliding a view by frames puts that very frame on the playhead', () => {
  const inputs = [input('a'), input('b')] as const;
  const { playback, shown } = watching([inputs[0], steadyFrames(25, 100)], [inputs[1], steadyFrames(60, 300)]);
  playback.seek(1000);
  const starts = slide(
    playback,
    currentStarts(playback, () => undefined),
    'b',
    { frames: 7 },
  );
  playback.setInputs(changesOf(starts).map(({ input: id, utcStart }) => input(id, { utcStart })));
  expect([shown, playback.position]).toEqual([{ a: 25, b: 67 }, 1117]);
});

test('with no media it is a clock at the input’s rate, which covers the annotations and runs on past them', () => {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout'] });
  vi.stubGlobal('requestAnimationFrame', (tick: () => void) => setTimeout(tick, 10));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  const { playback } = watching([input('a', { fps: 50 }), 'unavailable']);
  playback.cover({ start: -500, end: 90_000 });
  playback.seek(70_015);
  expect(playback.time()).toEqual({ input: 'a', at: 70_000 });
  playback.setRate(2);
  playback.play();
  const renders = vi.fn();
  playback.subscribe(renders);
  vi.advanceTimersByTime(1000);
  expect([playback.position, renders.mock.calls.length]).toEqual([72_000, 0]);
  vi.advanceTimersByTime(14_000);
  expect([playback.position, playback.getState().playing]).toEqual([100_000, true]);
});

test('with no media any time can be gone to, while scrubbing stays within the clock and a video keeps its end', () => {
  const { playback } = watching([input('a'), 'unavailable']);
  playback.seek(2_700_000);
  expect(playback.position).toBe(60_000);
  playback.goTo(2_700_000);
  expect([playback.time().at, playback.getState().extent.end]).toEqual([2_700_000, 2_760_000]);
  playback.attach('a', { frames: steadyFrames(25, 100), show: () => undefined });
  playback.goTo(2_700_000);
  expect(playback.getState().extent.end).toBe(4000);
});

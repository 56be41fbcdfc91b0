import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { listedFrames, nearestFrame, steadyFrames, storedTime } from './frames.ts';
import { indexedFrames, runsOf, type VideoIndex } from './video-index.ts';

const described = {
  container: 'mp4',
  codec: 'h264',
  codec_string: null,
  audio_codec: null,
  width: 2,
  height: 2,
  rotation: 0,
} as const;

function indexOf(ticks: number[], timescale: number): VideoIndex {
  return {
    ...described,
    hidden: 0,
    spliced: false,
    timescale,
    start: ticks[0] ?? 0,
    runs: runsOf(ticks, timescale / 25),
  };
}

test('frame to time to frame is exact at any steady rate, hours in', async () => {
  const rate = fc.constantFrom(24000 / 1001, 25, 30000 / 1001, 50, 60000 / 1001, 60, 240, 0.5);
  const roundTrip = fc.property(rate, fc.integer({ min: -1000, max: 5_000_000 }), (fps, frame) => {
    const frames = steadyFrames(fps);
    expect(frames.frameAt(storedTime(frames, frame))).toBe(frame);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 1000 });
});

test('frame to time to frame is exact at any variable rate', async () => {
  const gaps = fc.array(fc.integer({ min: 91, max: 200_000 }), { minLength: 1, maxLength: 60 });
  const roundTrip = fc.property(gaps, (durations) => {
    const ticks = durations.map((_, frame) => durations.slice(0, frame).reduce((sum, gap) => sum + gap, 7000));
    const frames = indexedFrames(indexOf(ticks, 90_000));
    expect(ticks.map((_, frame) => frames.frameAt(storedTime(frames, frame)))).toEqual(ticks.map((_, frame) => frame));
  });
  await fc.assert(roundTrip, { seed: 2 });
});

test('a time shows the last frame that is at most half a millisecond after it', () => {
  const frames = listedFrames([0, 33.5, 66.501, 100], 133);
  expect([-5, 32, 33, 66, 67, 99, 100, 9999].map(frames.frameAt)).toEqual([0, 0, 1, 1, 2, 2, 3, 3]);
  expect([30, 50, 51].map((time) => nearestFrame(frames, time))).toEqual([1, 1, 2]);
});

test('a frame at exactly half a millisecond rounds alike in every timescale', () => {
  const at = (timescale: number, step: number): number =>
    storedTime(
      indexedFrames(
        indexOf(
          Array.from({ length: 200 }, (_, frame) => 126_000 + frame * step),
          timescale,
        ),
      ),
      165,
    );
  expect([at(30_000, 1001), at(90_000, 3003), storedTime(steadyFrames(30000 / 1001), 165)]).toEqual([5506, 5506, 5506]);
});

test('a steady video of any length is one run', () => {
  expect(
    runsOf(
      Array.from({ length: 9000 }, (_, frame) => frame * 512),
      512,
    ),
  ).toEqual([[9000, 512]]);
});

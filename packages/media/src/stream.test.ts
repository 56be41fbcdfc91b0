import { expect, test } from 'vitest';
import type { Anchor } from './api.ts';
import { TIMESTAMP_WRAP } from './segment-times.ts';
import { streamFrames } from './stream-frames.ts';
import { type ListedSegment, StreamPlaylist } from './stream-playlist.ts';

/** Segments last 2002 ms, which their playlist rounds to 2 s. */
const LENGTH = 2002;

function viewer(
  first: number,
  last: number,
  describe: (sequence: number) => Partial<ListedSegment> = () => ({}),
): StreamPlaylist {
  const playlist = new StreamPlaylist();
  const sequences = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  playlist.update(sequences.map((sequence) => ({ sequence, discontinuity: 0, duration: 2000, ...describe(sequence) })));
  return playlist;
}

test('a viewer who joins hours later takes times from the timestamps, through any number of wraps', () => {
  const stamp = (sequence: number): number => (95_000_000 + sequence * LENGTH) % TIMESTAMP_WRAP;
  const anchors = [viewer(10, 15).propose(13, stamp(13), [])];
  expect(anchors[0]?.time_ms).toBe(6000);
  for (const sequence of [14, 900, 120_000]) {
    expect(viewer(sequence - 2, sequence + 3).timeOf(sequence, stamp(sequence), anchors)).toBeCloseTo(
      6000 + (sequence - 13) * LENGTH,
      3,
    );
  }
});

test.each([
  ['counts', 1],
  ['does not count', 0],
])('the clock runs on through a discontinuity that the packager %s once it has left the playlist', (_, counted) => {
  const stamp = (sequence: number): number => 1400 + (sequence < 20 ? sequence : sequence - 20) * LENGTH;
  const anchors: Anchor[] = [viewer(0, 5).propose(0, stamp(0), [])];
  const witness = viewer(17, 22, (sequence) => ({ discontinuity: Number(sequence >= 20) }));
  expect(witness.timeOf(19, stamp(19), anchors)).toBe(19 * LENGTH);
  expect(witness.timeOf(21, stamp(21), anchors)).toBeUndefined();
  anchors.push(witness.propose(21, stamp(21), anchors, { sequence: 19, time: 19 * LENGTH }));

  const after = witness.timeOf(20, stamp(20), anchors) ?? 0;
  expect(Math.abs(after - 20 * LENGTH)).toBeLessThan(10);
  expect(witness.timeOf(19, stamp(19), anchors)).toBe(19 * LENGTH);
  for (const sequence of [20, 5000]) {
    const late = viewer(sequence, sequence + 5, () => ({ discontinuity: counted }));
    expect(late.timeOf(sequence, stamp(sequence), anchors)).toBe(after + (sequence - 20) * LENGTH);
  }
});

test('a stream that starts again from nothing is placed by its program date-time', () => {
  const dated = (start: number) => (sequence: number) => ({ date: start + sequence * LENGTH });
  const anchors = [viewer(0, 5, dated(1e12)).propose(0, 1400, [])];
  const restarted = viewer(0, 5, dated(1e12 + 3_600_000));
  expect(restarted.timeOf(0, 1400, anchors)).toBeUndefined();
  anchors.push(restarted.propose(0, 1400, anchors));
  expect(restarted.timeOf(2, 1400 + 2 * LENGTH, anchors)).toBe(3_600_000 + 2 * LENGTH);
});

test('frames between and after the loaded segments are numbered as if they had been loaded', () => {
  const time = (frame: number): number => (frame * 1001) / 30;
  const piece = (sequence: number) => ({
    sequence,
    times: Array.from({ length: 60 }, (_, index) => time(sequence * 60 + index)),
  });
  const frames = streamFrames([piece(2), piece(7), piece(8)], { start: 4, end: 19_990 });
  expect([frames.first, frames.last]).toEqual([0, 598]);
  for (const frame of [0, 119, 120, 179, 180, 419, 420, 539, 540, 598])
    expect(frames.timeOf(frame)).toBeCloseTo(time(frame), 2);
});

test('frames still rise where a run begins a moment before the last one ends', () => {
  const pieces = [
    { sequence: 0, times: [0, 40, 80, 120] },
    { sequence: 1, times: [100, 140] },
  ];
  const frames = streamFrames(pieces, { start: 0, end: 0 });
  expect([0, 1, 2, 3, 4].map(frames.timeOf)).toEqual([0, 40, 80, 100, 140]);
  expect(frames.end).toBe(180);
});

test('a dropped frame does not upset the numbering of a stream joined late', () => {
  const frames = streamFrames([{ sequence: 9, times: [40_000, 40_040, 40_080, 40_200] }], { start: 40_000, end: 0 });
  expect(frames.frameAt(40_000)).toBe(1000);
});

import type { Anchor } from '@touchline/media';
import { expect, test } from 'vitest';
import { StreamTimeline } from './stream-timeline.ts';

/** Opens a recording whose segments last 1001 ms, listed as 1 s, and whose timestamps start afresh at the fourth. */
async function timesSeen(
  stored: Anchor[],
  order: number[],
  mayStore = true,
): Promise<Record<number, number | undefined>> {
  const timeline = new StreamTimeline({
    anchors: [...stored],
    add: async ({ anchor, after }) => {
      if (mayStore && after === stored.length) stored.push(anchor);
      return [...stored];
    },
  });
  timeline.playlist.update(
    [0, 1, 2, 3, 4].map((sequence) => ({ sequence, discontinuity: Number(sequence >= 3), duration: 1000 })),
  );
  for (const sequence of order) {
    const stamp = sequence < 3 ? 90_000 + sequence * 1001 : (sequence - 3) * 1001;
    await timeline.add(sequence, [stamp, stamp + 500], [sequence * 1000, sequence * 1000 + 500], false);
  }
  return Object.fromEntries(order.map((sequence) => [sequence, timeline.fromMedia(sequence * 1000)]));
}

test('a recording with a discontinuity has the same times on every visit, in whatever order it loads', async () => {
  const stored: Anchor[] = [];
  const first = await timesSeen(stored, [0, 1, 2, 3, 4]);
  expect(first).toEqual({ 0: 0, 1: 1001, 2: 2002, 3: 3002, 4: 4003 });
  expect(await timesSeen(stored, [0, 4, 3, 2, 1])).toEqual(first);
  expect(stored).toHaveLength(2);
});

test('someone whose anchors are not stored still gets a clock that runs on', async () => {
  expect(await timesSeen([], [0, 4, 3], false)).toEqual({ 0: 0, 3: 2999, 4: 4000 });
});

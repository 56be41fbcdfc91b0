import { setTimeout as sleep } from 'node:timers/promises';
import { Site } from '../e2e/support/server.ts';
import { crowd } from './rooms/crowd.ts';
import { venueAt } from './rooms/venues.ts';
import { matches } from './support/datasets.ts';
import { inTurns, report } from './support/figures.ts';

/* A snapshot of 500 matches after one edit, against the first; and what snapshots do to a room of ten meanwhile. */

const BUSY_MS = 10_000;

async function measure(): Promise<Record<'first' | 'later' | 'idle' | 'busy', number>> {
  const site = new Site();
  await site.import('big', matches(500));
  const token = await site.token('bench', 'big', 'manager');
  await site.serve('--snapshot-every', 'off');
  await using venue = await venueAt(site, 'big', ['match_1'], token);
  const post = async (path: string, body: object): Promise<number> => {
    const began = performance.now();
    const response = await site.api(token, 'POST', `/projects/big${path}`, body);
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${text}`);
    return performance.now() - began;
  };
  const first = await post('/snapshots', {});
  await post('/samples/match_7/events', { head: 'action', label: 'label 0', position_ms: 1 });
  const later = await post('/snapshots', {});
  const idle = await crowd(venue, 10, () => sleep(BUSY_MS));
  const busy = await crowd(venue, 10, async () => {
    for (const until = performance.now() + BUSY_MS; performance.now() < until; ) await post('/snapshots', {});
  });
  return { first, later, idle: idle.peerP99, busy: busy.peerP99 };
}

const { first, later, idle, busy } = (await inTurns({ all: measure })).all;
report([
  {
    work: 'A snapshot of 500 matches after one edit',
    unit: 'ms',
    ours: later,
    baseline: first,
    against: 'the first',
    target: 0.15,
  },
  {
    work: 'Room of 10 during snapshots: edit to peer, p99',
    unit: 'ms',
    ours: busy,
    baseline: idle,
    against: 'idle',
    target: 2,
  },
]);

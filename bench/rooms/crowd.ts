import { setTimeout as sleep } from 'node:timers/promises';
import { median, percentile } from '../support/figures.ts';
import { cpuMs, residentMb } from '../support/usage.ts';
import { Editor, Tally } from './editor.ts';
import type { Venue } from './venues.ts';

const [WARM_UP_MS, MEASURE_MS, DRAIN_MS] = [4000, 10_000, 60_000];
const MOVE_EVERY_MS = 100;
const MOVES_PER_EDIT = 10;

export interface CrowdFigures {
  peerMedian: number;
  peerP99: number;
  receiptP99: number;
  cursorP99: number;
  /** Percent of one core. */
  cpu: number;
  memory: number;
  /** Edits and receipts that never came. */
  lost: number;
}

/** Fills every room. Each editor makes 1 edit and 10 cursor moves a second, for ten seconds or while `during` runs. */
export async function crowd(
  venue: Venue,
  size: number,
  during: () => Promise<unknown> = () => sleep(MEASURE_MS),
): Promise<CrowdFigures> {
  const tally = new Tally();
  // The first and the last to be written to.
  const watches = (seat: number): boolean => seat === 0 || seat === size - 1;
  const editors: { editor: Editor; watchers: number }[] = [];
  for (const name of venue.documents) {
    for (let seat = 0; seat < size; seat++) {
      const editor = new Editor(venue, venue.urls[seat % venue.urls.length] ?? '', name, tally, watches(seat));
      await editor.join();
      editors.push({ editor, watchers: watches(seat) ? 1 : 2 });
    }
  }
  await sleep(500);

  // Turns are spread evenly, and keep to the clock however slow the server is.
  const [began, step] = [performance.now(), MOVE_EVERY_MS / editors.length];
  let turn = 0;
  const ticker = setInterval(() => {
    for (; began + turn * step < performance.now(); turn++) {
      const [seat, round] = [turn % editors.length, Math.floor(turn / editors.length)];
      const { editor, watchers = 0 } = editors[seat] ?? {};
      editor?.moveCursor();
      if ((seat + round) % MOVES_PER_EDIT === 0) editor?.edit(watchers);
    }
  }, 1);
  const total = (of: (pid: number) => number): number => venue.pids.reduce((sum, pid) => sum + of(pid), 0);
  await sleep(WARM_UP_MS);
  const cpuBefore = total(cpuMs);
  tally.from = performance.now();
  await during();
  tally.to = performance.now();
  const [cpu, memory] = [(100 * (total(cpuMs) - cpuBefore)) / (tally.to - tally.from), total(residentMb)];
  clearInterval(ticker);
  while (tally.awaited > 0 && performance.now() < tally.to + DRAIN_MS) await sleep(50);
  for (const { editor } of editors) editor.leave();
  const [peerP99 = 0, receiptP99 = 0, cursorP99 = 0] = [tally.toPeer, tally.toReceipt, tally.cursorAges].map((times) =>
    percentile(times, 0.99),
  );
  return { peerMedian: median(tally.toPeer), peerP99, receiptP99, cursorP99, cpu, memory, lost: tally.awaited };
}

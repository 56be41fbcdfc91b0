import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { setTimeout as sleep } from 'node:timers/promises';
import { Site } from '../e2e/support/server.ts';
import { type CrowdFigures, crowd } from './rooms/crowd.ts';
import { baseline, cluster, touchline, type Venue } from './rooms/venues.ts';
import { inTurns, percentile, type Row, report, rounded } from './support/figures.ts';

/* Rooms full of light clients, against stock Hocuspocus and a bare relay. Run by itself, it takes names of PARTS. */

function filled(open: () => Promise<Venue>, size: number): () => Promise<CrowdFigures> {
  return async () => {
    await using venue = await open();
    const figures = await crowd(venue, size);
    if (venue.kind === 'touchline' && figures.lost !== 0)
      throw new Error(`${figures.lost} edits or receipts never came`);
    return figures;
  };
}

function sides(rooms: number, size: number): Record<'ours' | 'stock', () => Promise<CrowdFigures>> {
  return { ours: filled(() => touchline(rooms), size), stock: filled(() => baseline('stock', rooms), size) };
}

/** One row a commit, a hundred times a second as in a room of 100. */
async function commits(): Promise<{ p99: number }> {
  const site = new Site();
  const db = new DatabaseSync(join(site.folder, 'commits.db'));
  db.exec('pragma journal_mode = wal; pragma synchronous = full; create table log (data blob)');
  const [insert, times] = [db.prepare('insert into log values (?)'), [] as number[]];
  while (times.length < 500) {
    const began = performance.now();
    insert.run(new Uint8Array(120));
    times.push(performance.now() - began);
    await sleep(10);
  }
  db.close();
  await site.dispose();
  return { p99: percentile(times, 0.99) };
}

function against(
  both: Record<'ours' | 'stock', CrowdFigures>,
  figure: keyof CrowdFigures,
  work: string,
  target?: number,
): Row {
  const unit = figure === 'cpu' ? '% of a core' : figure === 'memory' ? 'MB' : 'ms';
  return { work, unit, ours: both.ours[figure], baseline: both.stock[figure], against: 'stock', target };
}

const PARTS: Record<string, () => Promise<Row[]>> = {
  async ten() {
    const all = await inTurns({ ...sides(1, 10), relay: filled(() => baseline('relay', 1), 10) });
    const row = against(all, 'peerMedian', 'Room of 10: edit to peer, median', 1.25);
    return [row, { ...row, baseline: all.relay.peerMedian, against: 'relay', target: undefined }];
  },
  async hundred() {
    const [both, { disk }] = [await inTurns(sides(1, 100)), await inTurns({ disk: commits })];
    const { ours } = both;
    return [
      against(both, 'cpu', 'Room of 100: server CPU', 0.5),
      against(both, 'peerP99', 'Room of 100: edit to peer, p99', 1),
      { ...against(both, 'cursorP99', 'Room of 100: age of a cursor, p99', 1), baseline: 250, against: 'limit' },
      {
        ...against(both, 'receiptP99', 'Room of 100: edit to receipt, p99', 3),
        baseline: disk.p99 + ours.peerP99,
        against: `a commit (${rounded(disk.p99)} ms) plus edit to peer,`,
      },
    ];
  },
  async crowded() {
    const both = await inTurns(sides(1, 500));
    return [
      against(both, 'peerP99', 'Room of 500: edit to peer, p99', 0.05),
      against(both, 'cursorP99', 'Room of 500: age of a cursor, p99'),
    ];
  },
  async many() {
    const both = await inTurns(sides(100, 5));
    return [
      against(both, 'cpu', '100 rooms of 5: server CPU', 1),
      against(both, 'memory', '100 rooms of 5: memory', 1.5),
    ];
  },
  async nodes() {
    const rows: Row[] = [];
    for (const [rooms, size, title] of [
      [1, 10, 'Room of 10'],
      [50, 6, '50 rooms of 6'],
    ] as const) {
      const on = (servers: 1 | 2) => filled(() => cluster(rooms, servers), size);
      const { one, two } = await inTurns({ one: on(1), two: on(2) });
      const row = (figure: keyof CrowdFigures, work: string, ours = two[figure]): Row => ({
        ...against({ ours: two, stock: one }, figure, `${title} on two servers: ${work}`),
        ours,
        against: 'one server',
      });
      rows.push(
        row('peerMedian', 'edit to peer, median'),
        row('peerP99', 'edit to peer, p99'),
        row('receiptP99', 'edit to receipt, p99'),
        row('cpu', 'CPU of each', two.cpu / 2),
      );
    }
    return rows;
  },
};

const rows: Row[] = [];
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS))
  rows.push(...((await PARTS[name]?.()) ?? []));
report(rows);

import { setTimeout as sleep } from 'node:timers/promises';
import * as Y from 'yjs';
import { Site } from '../e2e/support/server.ts';
import { connect } from '../packages/client/src/sdk/node.ts';
import { loadTable, seedUpdate } from '../packages/document/src/index.ts';
import { readDataset } from '../packages/formats/src/index.ts';
import { LABELS, matches } from './support/datasets.ts';
import { inTurns, median, type Row, report } from './support/figures.ts';

/* What it costs to load a document: against nested Y.Maps, and after a long life against the same content fresh. */

const [EVENTS, EDITS] = [5000, 100_000];
/** A room stays loaded for a few seconds after its last editor has left. */
const UNLOAD_MS = 3000;

function timed(work: () => unknown): () => Promise<{ ms: number }> {
  const once = (): number => {
    const began = performance.now();
    work();
    return performance.now() - began;
  };
  return async () => ({ ms: median(Array.from({ length: 15 }, once)) });
}

async function loading(): Promise<Row> {
  const file = JSON.stringify(matches(1, EVENTS));
  const flat = seedUpdate(readDataset('match.json', Buffer.from(file)).samples[0]?.records ?? []);
  const doc = new Y.Doc();
  for (const [id, event] of JSON.parse(file).data[0].events.entries())
    doc.getMap('events').set(id.toString(36), new Y.Map(Object.entries(event)));
  const nested = Y.encodeStateAsUpdate(doc);
  const { ours, maps } = await inTurns({
    ours: timed(() => loadTable([flat]).all('event')),
    maps: timed(() => {
      const loaded = new Y.Doc();
      Y.applyUpdate(loaded, nested);
      return loaded.getMap('events').toJSON();
    }),
  });
  const work = 'Load 5,000 events into the model';
  return { work, unit: 'ms', ours: ours.ms, baseline: maps.ms, against: 'nested Y.Maps', target: 0.25 };
}

/** `adds` of the edits add an event. The rest move or relabel one. */
async function opening(adds: number): Promise<Row> {
  const site = new Site();
  try {
    await site.import('worked', matches(1, 0));
    const token = await site.token('bench', 'worked');
    await site.serve('--max-messages-per-second', '1000000');
    const editor = await connect({ url: site.url, token });
    const match = await editor.open('worked', 'match_0');
    const ids: string[] = [];
    for (let n = 0; n < EDITS; n++) {
      const [label = '', id = ''] = [LABELS.action.labels[n % 11], ids[(n * 7919) % adds]];
      if (n < adds) ids.push(match.addEvent({ head: 'action', label, position_ms: n * 40 }));
      else match.updateEvent(id, n % 3 === 0 ? { label } : { position_ms: n * 40 });
      if (n % 500 === 499) await match.saved();
    }
    await editor.close();
    await site.import('fresh', await site.export('worked'));

    const open = (project: string, token: string) => async (): Promise<{ ms: number }> => {
      await sleep(UNLOAD_MS);
      const touchline = await connect({ url: site.url, token });
      const began = performance.now();
      const events = (await touchline.open(project, 'match_0')).toOsl().events?.length;
      const ms = performance.now() - began;
      await touchline.close();
      if (events !== adds) throw new Error(`${project} has ${events} events`);
      return { ms };
    };
    const { worked, fresh } = await inTurns({
      worked: open('worked', token),
      fresh: open('fresh', await site.token('bench', 'fresh')),
    });
    const work = `Open a match after 100,000 edits, which left ${adds.toLocaleString('en')} events`;
    return { work, unit: 'ms', ours: worked.ms, baseline: fresh.ms, against: 'freshly imported', target: 2 };
  } finally {
    await site.dispose();
  }
}

report([await loading(), await opening(EVENTS), await opening(EDITS / 2)]);

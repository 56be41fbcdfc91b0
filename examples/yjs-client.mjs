// Lists a sample's events and adds one, with the stock Yjs client. docs/yjs.md has the layout that it relies on.
//
//   npm install yjs y-websocket ws
//   URL=http://127.0.0.1:4680 TOKEN=... node yjs-client.mjs demo demo-match

import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';

const { URL: url, TOKEN: token } = process.env;
const [project, sample] = process.argv.slice(2).map(encodeURIComponent);

const doc = new Y.Doc();
const provider = new WebsocketProvider(`${url.replace(/^http/, 'ws')}/yjs`, `${project}/${sample}`, doc, {
  params: { token },
  WebSocketPolyfill: WebSocket,
  disableBc: true,
});
provider.on('closed', ({ code, reason }) => {
  console.error(`${code}: ${reason}`);
  process.exit(1);
});
provider.awareness.setLocalState({ playhead: { at: 0, rate: 0 } });
await new Promise((resolve) => provider.once('sync', resolve));

const [records, changes] = [doc.getMap('records'), doc.getMap('changes')];

/** The records of one kind as they are now: as created, with their changes on top, and not deleted. */
function read(kind) {
  const all = new Map(Array.from(records, ([id, json]) => [id, { id, ...JSON.parse(json) }]));
  for (const [key, json] of changes) {
    const slash = key.indexOf('/');
    all.get(key.slice(0, slash))[key.slice(slash + 1)] = JSON.parse(json) ?? undefined;
  }
  return [...all.values()].filter((one) => one.kind === kind && !one.deleted).sort((a, b) => a.order - b.order);
}

const events = read('event');
for (const { label, time } of events) console.log(`${label} at ${time?.at} ms`);

const id = crypto.randomUUID();
const input = read('input')[0]?.id;
const order = (events.at(-1)?.order ?? 0) + 1;
records.set(id, JSON.stringify({ kind: 'event', order, label: '@action:Pass', time: { input, at: 41_000 } }));
changes.set(`${id}/label`, JSON.stringify('@action:Corner'));

// This protocol has no receipt. REST reads only what is on disk, so it can say when the edit is safe.
async function isStored() {
  const response = await fetch(`${url}/api/v1/projects/${project}/samples/${sample}/annotations?id=${id}`, {
    headers: { authorization: `Bearer ${token}` },
  });
  const { annotations, detail } = await response.json();
  if (!response.ok) throw new Error(detail);
  return annotations[0]?.value.label === 'Corner';
}
while (!(await isStored())) await sleep(100);
console.log(`saved ${id}`);
provider.destroy();
doc.destroy();

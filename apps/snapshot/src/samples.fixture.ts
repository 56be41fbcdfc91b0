import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { editStored, startProject } from '@touchline/datasets';
import { DEFAULT_LIMITS, mainAddress } from '@touchline/model';
import { ensureOwner, findSample, Store } from '@touchline/store';
import { onTestFinished } from 'vitest';
import { takeSnapshot } from './take.ts';

export async function threeSamples() {
  const folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  const store = await Store.open(folder);
  onTestFinished(() => store.close().then(() => rmSync(folder, { recursive: true })));
  const data = ['é1', 'é2', 'é3'].map((id) => ({
    id,
    inputs: [{ path: `${id}.mp4` }],
    events: [{ head: 'a', label: 'x', position_ms: 1 }],
  }));
  const content = new Blob([JSON.stringify({ labels: { a: { labels: ['x'] } }, data })]);
  const project = await startProject(store, 'cup', await store.write(ensureOwner), {
    content,
    name: 'cup.json',
    limits: DEFAULT_LIMITS,
  });
  const change = async (sample, kind, patch) => {
    const address = mainAddress(project, sample && (await findSample(store.db, project.id, sample)).id);
    const edit = (editor) => editor.apply('Change', [{ type: 'update', id: editor.table.all(kind)[0].id, patch }]);
    await store.write((db) => editStored(db, address, { author: null, limits: DEFAULT_LIMITS }, edit));
  };
  return {
    store,
    project,
    change,
    take: (order = {}) => takeSnapshot(store, project.id, { reason: 'request', ...order }),
  };
}

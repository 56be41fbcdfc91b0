import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addOslEvent } from '@touchline/document';
import { readDataset } from '@touchline/formats';
import { DEFAULT_LIMITS, mainAddress, Taxonomy } from '@touchline/model';
import { insertComment, insertPerson, removeSamples, requireSample, Store, setRole } from '@touchline/store';
import { expect, onTestFinished, test } from 'vitest';
import { editStored } from '../edit-stored.ts';
import { exportProject } from '../export.ts';
import { createProject } from '../import.ts';
import { finishJob } from '../project-jobs/run.ts';
import { beginRelink } from '../relink.ts';
import { moveSamples } from './moves.ts';
import { measureProgress } from './progress.ts';
import { dealSamples } from './shares.ts';

const tag = (label: string, position_ms: number, more = {}) => ({ head: 'action', label, position_ms, ...more });
const clip = (id: string, more: object) => ({ id, inputs: [{ type: 'video', path: `${id}.mp4` }], ...more });
const FILE = {
  labels: {
    action: { type: 'single_label', labels: ['pass', 'shot', 'foul'] },
    weather: { type: 'multi_label', labels: ['wet'] },
  },
  data: [
    clip('a', { events: [tag('pass', 1), tag('pass', 2), tag('shot', 3, { confidence_score: 0.5 })] }),
    clip('b', { events: [tag('dive', 1)], labels: { weather: { labels: ['wet'] } } }),
    clip('c', { labels: { weather: { labels: [] } } }),
    clip('gone', { events: [tag('foul', 1)] }),
  ],
};

async function cup() {
  const folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  const store = await Store.open(folder);
  onTestFinished(() => store.close().then(() => rmSync(folder, { recursive: true })));
  const reading = readDataset('cup.json', new TextEncoder().encode(JSON.stringify(FILE)), {});
  const { project } = await store.write((db) => createProject(db, 'cup', reading, null));
  const person = await insertPerson(store.db, 'ana');
  await setRole(store.db, project.id, person.id, 'reviewer');
  const approve = (...samples: string[]) =>
    moveSamples(store, project, { samples, stage: 'approved' }, { person, role: 'reviewer' });
  return { store, project, person, approve, taxonomy: new Taxonomy(reading.project) };
}

test('progress counts what people made in the samples that are listed, also from an index without counts', async () => {
  const { store, project, person, approve, taxonomy } = await cup();
  await store.write(async (db) => {
    const { id } = await requireSample(db, project, 'a');
    await editStored(db, mainAddress(project, id), { author: person.id, limits: DEFAULT_LIMITS }, (editor) => {
      for (const at of [10, 20]) addOslEvent(editor, taxonomy, tag('shot', at));
    });
    await insertComment(db, id, { id: 'thread', author: person.id, text: 'Late?' });
    await insertComment(db, id, { id: 'reply', author: person.id, text: 'Yes', reply_to: 'thread' });
  });
  await dealSamples(store, project, ['b', 'c', 'gone'], ['ana'], { person, role: 'manager' });
  await approve('b', 'gone');
  await store.write((db) => removeSamples(db, project, ['gone']));

  const progress = await measureProgress(store, project);
  const stages = { todo: 1, in_progress: 1, in_review: 0, changes_requested: 0, approved: 1 };
  expect([progress.stages, progress.history.at(-1)?.stages]).toEqual([stages, stages]);
  expect(progress.labels.map(({ label, annotations }) => `${label} ${annotations}`)).toEqual([
    'pass 2',
    'shot 2',
    'foul 0',
    'wet 1',
    'dive 1',
  ]);
  expect(progress.people).toEqual([
    { person, edits: 1, edited: 1, reviews: 1, assigned: { ...stages, in_progress: 0 } },
  ]);
  expect(progress.threads).toEqual({ open: 1, samples: [{ id: 'a', open: 1 }] });

  await store.db.updateTable('sample_labels').set({ uses: null }).execute();
  expect(await measureProgress(store, project)).toEqual(progress);
});

test('relinking an approved sample ends its approval, although it has no document', async () => {
  const { store, project, approve } = await cup();
  await approve('a', 'b');
  await beginRelink(store, project, new Map([['a.mp4', 'other.mp4']]), null);
  await finishJob(store, project.id, DEFAULT_LIMITS);
  const { files } = await exportProject(store, project.id, { to: 'osl', approved: true });
  expect(JSON.parse(files[0].pieces.join('')).data.map(({ id }) => id)).toEqual(['b']);
});

import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Operation, setExtra, update } from '@touchline/document';
import { rebaseInput } from '@touchline/formats';
import {
  extraOf,
  folderForSequence,
  type Input,
  leadingFrame,
  liveRecords,
  mainAddress,
  type SampleRecord,
} from '@touchline/model';
import { type Db, eachSample, type ProjectRow, type Store } from '@touchline/store';
import { sampleOfRow } from './documents.ts';
import { type Actor, editStored } from './edit-stored.ts';
import { beginJob, type JobStep, type RelinkPlan } from './project-jobs/plan.ts';

const SAMPLES_PER_TURN = 1000;

/** A sequence goes by one of its pictures, since its own path is a folder. */
function withPaths(input: Input, change: (path: string) => string): Input {
  if (!input.frames) return rebaseInput(input, change);
  const { path } = leadingFrame(input) ?? {};
  const file = path === undefined ? path : change(path);
  return file === undefined || file === path ? input : { ...input, path: folderForSequence(input, file) };
}

/** The files that a sample's inputs name, without URLs. */
function localPaths(records: readonly SampleRecord[]): string[] {
  const paths: string[] = [];
  const note = (path: string): string => {
    paths.push(path);
    return path;
  };
  for (const input of liveRecords(records, 'input')) withPaths(input, note);
  return paths;
}

async function* pathsBySample(db: Db, project: ProjectRow): AsyncGenerator<[key: string, paths: string[]]> {
  for await (const row of eachSample(db, project.id)) {
    yield [row.id, localPaths((await sampleOfRow(db, project, row)).records)];
    if (row.position % SAMPLES_PER_TURN === 0) await nextTurn();
  }
}

/** Every file that a project's inputs name, once each, in the order of the samples. */
export function inputPaths(store: Store, project: ProjectRow): Promise<string[]> {
  return store.read(async (db) => {
    const all = new Set<string>();
    for await (const [, paths] of pathsBySample(db, project)) for (const path of paths) all.add(path);
    return [...all];
  });
}

/** Begins the job that gives inputs their new paths. */
export async function beginRelink(
  store: Store,
  project: ProjectRow,
  moves: ReadonlyMap<string, string>,
  author: string | null,
): Promise<void> {
  const keys: string[] = [];
  await store.read(async (db) => {
    for await (const [key, paths] of pathsBySample(db, project))
      if (paths.some((path) => moves.has(path))) keys.push(key);
  });
  await store.write((db) => beginJob(db, project.id, { kind: 'relink', author, keys, moves: [...moves] }));
}

/** An edit in the log like any other, also to a sample that nobody has opened, so that history and snapshots see it. */
export function relinkStep(project: ProjectRow, plan: RelinkPlan, actor: Actor): JobStep {
  const moves = new Map(plan.moves);
  const operations = (input: Input): Operation[] => {
    if (!localPaths([input]).some((path) => moves.has(path))) return [];
    const moved = withPaths(input, (path) => moves.get(path) ?? path);
    return [update(input, { path: moved.path }), setExtra(input, 'ball_path', extraOf(moved, 'ball_path'))];
  };
  return (db, key) =>
    editStored(db, mainAddress(project, key), actor, (editor) => {
      const all = editor.table.all('input').flatMap(operations);
      editor.apply('Relink', all);
      return { changed: all.length > 0 };
    });
}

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
import { advanceHead, eachSample, noteSampleEdits, type ProjectRow, replaceSeeds, type Store } from '@touchline/store';
import { encodeSeed, sampleOfRow } from './documents.ts';
import { type Actor, editStored } from './edit-stored.ts';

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

/** Every file that a project's inputs name, once each, in the order of the samples. */
export function inputPaths(store: Store, project: ProjectRow): Promise<string[]> {
  return store.read(async (db) => {
    const paths = new Set<string>();
    for await (const row of eachSample(db, project.id)) {
      for (const path of localPaths((await sampleOfRow(db, project, row)).records)) paths.add(path);
      if (row.position % SAMPLES_PER_TURN === 0) await nextTurn();
    }
    return [...paths];
  });
}

/** Gives inputs their new paths, all or nothing. */
export function relinkInputs(
  store: Store,
  project: ProjectRow,
  moves: ReadonlyMap<string, string>,
  actor: Actor,
): Promise<void> {
  const moved = (input: Input): Input => withPaths(input, (path) => moves.get(path) ?? path);
  const changes = (input: Input): Operation[] => [
    update(input, { path: moved(input).path }),
    setExtra(input, 'ball_path', extraOf(moved(input), 'ball_path')),
  ];
  return store.write(async (db) => {
    const seq = await advanceHead(db, project.id);
    const [approved, seeds] = [new Set<string>(), new Map<string, string>()];
    for await (const { id } of eachSample(db, project.id, 'approved')) approved.add(id);
    for await (const row of eachSample(db, project.id)) {
      const { records } = await sampleOfRow(db, project, row);
      if (!localPaths(records).some((path) => moves.has(path))) continue;
      if (row.seed === null) {
        await editStored(db, mainAddress(project, row.id), actor, (editor) =>
          editor.apply('Relink', editor.table.all('input').flatMap(changes)),
        );
      } else {
        // Nobody has opened it, and making a document for each of 100,000 samples would hold the lock for minutes.
        seeds.set(row.id, encodeSeed(records.map((record) => (record.kind === 'input' ? moved(record) : record))));
        // It is in no log, but changes what is exported all the same.
        if (approved.has(row.id)) await noteSampleEdits(db, row.id, { author: null, count: 1, seq });
      }
    }
    await replaceSeeds(db, project.id, seeds);
  });
}

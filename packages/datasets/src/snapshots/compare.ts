import { projectRecords, sampleRecords } from '@touchline/document';
import {
  changesBetween,
  describeProjectChange,
  differenceOf,
  isAnnotationKind,
  mainAddress,
  namingOf,
  type ProjectDifference,
  type ProjectRecord,
  type SampleRecord,
  Taxonomy,
} from '@touchline/model';
import {
  type Db,
  type ProjectRow,
  type SnapshotRow,
  type Store,
  samplesEditedBetween,
  seededSample,
} from '@touchline/store';
import { firstRecords, tableAt } from '../documents.ts';
import { filtered } from '../export-filter.ts';
import { readIndex } from './files.ts';

const MOST_SAMPLES = 300;
const CHANGES_PER_SAMPLE = 100;

async function projectAt(db: Db, project: ProjectRow, cut: number): Promise<ProjectRecord[]> {
  const table = await tableAt(db, mainAddress(project), cut);
  return table ? projectRecords(table) : [];
}

/** From the log, which knows each annotation by its id, and so can tell a move from a deletion and an addition. */
async function sampleIn(
  db: Db,
  project: ProjectRow,
  key: string,
  { cut, filter }: SnapshotRow,
): Promise<readonly SampleRecord[]> {
  const address = mainAddress(project, key);
  const table = await tableAt(db, address, cut);
  const records = table ? sampleRecords(table) : await firstRecords(db, address);
  return filtered({ name: '', records }, [], { without_predictions: filter?.without_predictions })?.records ?? [];
}

/** What turns one snapshot into another, whichever is older. */
export async function compareSnapshots(
  store: Store,
  project: ProjectRow,
  from: SnapshotRow,
  to: SnapshotRow,
): Promise<ProjectDifference> {
  const namesIn = async ({ id }: SnapshotRow): Promise<Map<string, string | undefined>> =>
    new Map((await readIndex(store, project, id)).samples.map((sample) => [sample.key, sample.id]));
  const [before, after] = [await namesIn(from), await namesIn(to)];
  return store.read(async (db) => {
    const edited = await samplesEditedBetween(db, project.id, Math.min(from.cut, to.cut), Math.max(from.cut, to.cut));
    const filteredAlike = Boolean(from.filter?.without_predictions) === Boolean(to.filter?.without_predictions);
    const records = await projectAt(db, project, to.cut);
    const taxonomy = new Taxonomy(records);
    const words = changesBetween(await projectAt(db, project, from.cut), records).flatMap(describeProjectChange);
    const difference: ProjectDifference = { project: words, total: 0, samples: [] };

    for (const key of new Set([...after.keys(), ...before.keys()])) {
      const state = !before.has(key) ? 'added' : after.has(key) ? 'changed' : 'removed';
      const [oldName, newName] = [before.get(key), after.get(key)];
      const renamed = oldName !== undefined && newName !== undefined && oldName !== newName;
      if (state === 'changed' && filteredAlike && !edited.has(key) && !renamed) continue;
      const listed = difference.samples.length < MOST_SAMPLES;
      if (!listed && state !== 'changed') {
        difference.total++;
        continue;
      }
      const old = state === 'added' ? [] : await sampleIn(db, project, key, from);
      const next = state === 'removed' ? [] : await sampleIn(db, project, key, to);
      const changes = changesBetween(old, next).filter(
        (change) => state === 'changed' || isAnnotationKind(change.after.kind),
      );
      if (state === 'changed' && changes.length === 0 && !renamed) continue;
      difference.total++;
      if (!listed) continue;
      const told = differenceOf(changes, namingOf(taxonomy, [...old, ...next]), CHANGES_PER_SAMPLE);
      const summary = [renamed ? `renamed from “${oldName}”` : [], changes.length > 0 ? told.summary : []]
        .flat()
        .join('; ');
      difference.samples.push({
        ...told,
        summary,
        key,
        state,
        id: newName ?? oldName ?? (await seededSample(db, key)).name,
      });
    }
    return difference;
  });
}

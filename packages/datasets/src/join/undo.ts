import { applyChanges, projectRecords, sampleRecords } from '@touchline/document';
import {
  changesBetween,
  digestOf,
  headOf,
  type ImportUndone,
  isAnnotationKind,
  liveRecords,
  mainAddress,
  type ProjectRecord,
  passAddress,
  type RecordChange,
  sameValue,
  Taxonomy,
} from '@touchline/model';
import {
  countSamples,
  type Db,
  type ImportStepRow,
  type ProjectRow,
  passesOf,
  removeSamples,
  type Store,
  sampleById,
  samplesEditedBetween,
  samplesImportedSince,
  samplesWithPasses,
  takeImportStep,
  undoneSince,
} from '@touchline/store';
import { readProject, readRecords, tableAt } from '../documents.ts';
import { type Actor, editStored } from '../edit-stored.ts';
import { isInUse, planUndo, withdrawing } from './undo-sample.ts';

/** The list does not know which categories are in use, so any object in a sample that has changed since may have one. */
async function hasObjectsSince(db: Db, project: ProjectRow, step: ImportStepRow): Promise<boolean> {
  const edited = await samplesEditedBetween(db, project.id, step.after_cut, Number.MAX_SAFE_INTEGER);
  for (const key of new Set([...edited, ...(await samplesImportedSince(db, step))])) {
    if (!(await sampleById(db, project.id, key))) continue;
    const address = mainAddress(project, key);
    const then = new Set(
      (step.samples.includes(key) ? [] : ((await tableAt(db, address, step.after_cut))?.all('track') ?? [])).map(
        ({ category }) => category,
      ),
    );
    const tracks = liveRecords(await readRecords(db, address), 'track');
    if (tracks.some(({ category }) => !then.has(category))) return true;
  }
  return false;
}

/** The list knows only the labels of the samples themselves. */
async function labelsInPasses(db: Db, project: ProjectRow): Promise<Set<string>> {
  const samples = await samplesWithPasses(db, project.id, {}).select('id').execute();
  const labels = new Set<string>();
  for (const [key, passes] of await passesOf(
    db,
    samples.map(({ id }) => id),
  )) {
    for (const { person } of passes) {
      const table = await tableAt(db, passAddress(project, key, person.id), Number.MAX_SAFE_INTEGER);
      for (const { label } of table ? digestOf(sampleRecords(table)).labels : []) labels.add(label);
    }
  }
  return labels;
}

/** Takes away the heads, labels and categories that came with the import, unless they have been changed or used. */
async function undoTaxonomy(db: Db, project: ProjectRow, step: ImportStepRow, actor: Actor): Promise<void> {
  const address = mainAddress(project);
  const at = async (cut: number): Promise<ProjectRecord[]> => {
    const table = await tableAt(db, address, cut);
    return table ? projectRecords(table) : [];
  };
  const now = await readProject(db, project);
  const taxonomy = new Taxonomy(now);
  const byId = new Map(now.map((record) => [record.id, record]));
  let objects: Promise<boolean> | undefined;
  const hasObjects = (): Promise<boolean> => {
    objects ??= hasObjectsSince(db, project, step);
    return objects;
  };
  let inPasses: Set<string> | undefined;
  const isUsed = async (labels: string[]): Promise<boolean> => {
    if ((await countSamples(db, project.id, { labels })) > 0) return true;
    inPasses ??= await labelsInPasses(db, project);
    return labels.some((label) => inPasses?.has(label));
  };
  const undone = new Map<string, RecordChange<ProjectRecord>>();
  for (const change of changesBetween(await at(step.until_cut), await at(step.after_cut))) {
    const { id, kind } = change.after;
    if (!sameValue(byId.get(id), change.before) || (kind === 'category' && (await hasObjects()))) continue;
    if (kind !== 'label' || !(await isUsed(taxonomy.labelAliases(id)))) undone.set(id, change);
  }
  for (const label of taxonomy.labels) if (!undone.has(label.id)) undone.delete(headOf(label.id));
  await editStored(db, address, actor, (editor) =>
    applyChanges(editor, 'Undo import', [...undone.values()].map(withdrawing)),
  );
}

/** Takes an import back, by default the last, all or nothing. What people have worked on since stays. */
export function undoImport(
  store: Store,
  project: ProjectRow,
  id: string | undefined,
  actor: Actor,
): Promise<ImportUndone> {
  return store.write(async (db) => {
    const step = await takeImportStep(db, project.id, id);
    const edited = await samplesEditedBetween(db, project.id, step.after_cut, step.until_cut);
    const remove = (key: string): Promise<unknown> => removeSamples(db, project, [`~${key}`]);
    let annotations = 0;
    let samples = 0;
    for (const key of edited) {
      const plan = await planUndo(db, project, key, step, false);
      await plan.carryOut(actor);
      annotations += plan.kept;
    }
    for (const key of step.samples) {
      if (!(await sampleById(db, project.id, key))) continue;
      const plan = await planUndo(db, project, key, step, true);
      if (plan.edited || (await isInUse(db, project, key))) {
        await plan.carryOut(actor);
        annotations += plan.kept;
        samples++;
      } else await remove(key);
    }
    // What an earlier import left when it was undone may have stayed only for this one's sake.
    const earlier = await undoneSince(db, step);
    for (const key of earlier.flatMap((one) => one.samples).filter((one) => edited.has(one))) {
      if (!(await sampleById(db, project.id, key)) || (await isInUse(db, project, key))) continue;
      const records = await readRecords(db, mainAddress(project, key));
      if (!records.some(({ kind, deleted }) => isAnnotationKind(kind) && !deleted)) await remove(key);
    }
    for (const one of [step, ...earlier]) await undoTaxonomy(db, project, one, actor);
    return { file: step.file, kept: annotations + samples, kept_samples: samples || undefined };
  });
}

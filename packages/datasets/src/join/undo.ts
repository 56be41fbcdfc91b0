import { applyChanges, projectRecords } from '@touchline/document';
import {
  type AnyRecord,
  changesBetween,
  headOf,
  type ImportUndone,
  isLive,
  mainAddress,
  type ProjectRecord,
  type RecordChange,
  sameValue,
  Taxonomy,
} from '@touchline/model';
import {
  countSamples,
  type Db,
  type ImportStepRow,
  type ProjectRow,
  removeSamples,
  type Store,
  sampleById,
  samplesEditedBetween,
  takeImportStep,
} from '@touchline/store';
import { readProject, tableAt } from '../documents.ts';
import { type Actor, editStored } from '../edit-stored.ts';
import { readHistory } from '../history/record.ts';
import { reversalOf } from '../history/reverse.ts';

/** Unlike what a person deleted, what goes with its import comes in again with the next. */
function withdrawing<R extends AnyRecord>({ before, after }: RecordChange<R>): RecordChange<R> {
  return { before, after: isLive(before) && after.deleted ? { ...after, withdrawn: true } : after };
}

/** Takes away the heads, labels and categories that came with the import, unless they have been changed or used. */
async function undoTaxonomy(
  db: Db,
  project: ProjectRow,
  step: ImportStepRow,
  actor: Actor,
  objectsStay: boolean,
): Promise<void> {
  const address = mainAddress(project);
  const at = async (cut: number): Promise<ProjectRecord[]> => {
    const table = await tableAt(db, address, cut);
    return table ? projectRecords(table) : [];
  };
  const now = await readProject(db, project);
  const taxonomy = new Taxonomy(now);
  const byId = new Map(now.map((record) => [record.id, record]));
  const undone = new Map<string, RecordChange<ProjectRecord>>();
  for (const change of changesBetween(await at(step.until_cut), await at(step.after_cut))) {
    const { id, kind } = change.after;
    if (!sameValue(byId.get(id), change.before) || (kind === 'category' && objectsStay)) continue;
    if (kind !== 'label' || (await countSamples(db, project.id, { labels: taxonomy.labelAliases(id) })) === 0)
      undone.set(id, change);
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
    const { after_cut: after, until_cut: until } = step;
    const editedSince = await samplesEditedBetween(db, project.id, until, Number.MAX_SAFE_INTEGER);
    let kept = 0;
    for (const key of await samplesEditedBetween(db, project.id, after, until)) {
      const address = mainAddress(project, key);
      const reversal = reversalOf(await readHistory(db, address), { after, until });
      await editStored(db, address, actor, (editor) =>
        applyChanges(editor, 'Undo import', reversal.changes.map(withdrawing)),
      );
      kept += reversal.kept;
    }
    for (const key of step.samples) {
      if (editedSince.has(key)) kept++;
      else if (await sampleById(db, project.id, key)) await removeSamples(db, project, [`~${key}`]);
    }
    // The list does not know which categories are in use, so any edit since may have used one.
    await undoTaxonomy(db, project, step, actor, editedSince.size > 0);
    return { file: step.file, kept };
  });
}

import { applyChanges } from '@touchline/document';
import {
  type AnyRecord,
  changesBetween,
  isAnnotationKind,
  isLive,
  mainAddress,
  ownerOf,
  type RecordChange,
  type SampleRecord,
  subjectsOf,
} from '@touchline/model';
import {
  type Db,
  hasPasses,
  type ImportStepRow,
  listComments,
  listShares,
  listVerdicts,
  type ProjectRow,
  stagedSample,
  wasRenamed,
} from '@touchline/store';
import { type Actor, editStored } from '../edit-stored.ts';
import { type History, readHistory, recordsAt } from '../history/record.ts';

/** Unlike what a person deleted, what goes with its import comes in again with the next. */
export function withdrawing<R extends AnyRecord>({ before, after }: RecordChange<R>): RecordChange<R> {
  return { before, after: isLive(before) && after.deleted ? { ...after, withdrawn: true } : after };
}

function asOf(history: History, cut: number): SampleRecord[] {
  return recordsAt(history, Math.min(cut, history.latest));
}

/** Whether people have put work into a sample that is not in its annotations. */
export async function isInUse(db: Db, project: ProjectRow, key: string): Promise<boolean> {
  const { stage, position } = await stagedSample(db, key);
  const history = await readHistory(db, mainAddress(project, key));
  return (
    (stage !== 'todo' && stage !== 'in_progress') ||
    (await wasRenamed(db, key)) ||
    (await listVerdicts(db, key)).length > 0 ||
    changesBetween(asOf(history, 0), history.records).some(({ after }) => !isAnnotationKind(after.kind)) ||
    (await listComments(db, key)).length > 0 ||
    (await listShares(db, project.id, [position])).length > 0 ||
    (await hasPasses(db, key))
  );
}

export interface UndoPlan {
  /** The sample is no longer as the import left it. */
  edited: boolean;
  /** How many of the import's annotations stay. */
  kept: number;
  carryOut(actor: Actor): Promise<void>;
}

/**
 * What undoing an import means for one sample. It goes by what differs now from just after the import, so a later
 * import or edit that has been undone leaves no trace.
 */
export async function planUndo(
  db: Db,
  project: ProjectRow,
  key: string,
  step: ImportStepRow,
  added: boolean,
): Promise<UndoPlan> {
  const address = mainAddress(project, key);
  const history = await readHistory(db, address);
  const imported = asOf(history, step.until_cut);
  const earlier = added ? imported.filter(({ kind }) => !isAnnotationKind(kind)) : asOf(history, step.after_cut);
  const since = changesBetween(imported, history.records);
  const workedOn = new Set([
    ...since.flatMap(subjectsOf),
    ...(await listComments(db, key)).flatMap(({ annotation }) => annotation ?? []),
    ...(await listVerdicts(db, key)).map(({ annotation }) => annotation),
  ]);
  // An approval is someone's word on every annotation.
  const approved = (await stagedSample(db, key)).stage === 'approved';
  const stays = ({ after }: RecordChange): boolean =>
    approved || workedOn.has(ownerOf(after)) || workedOn.has(after.id);
  const reverse = changesBetween(imported, earlier);
  const keptOwners = new Set(reverse.filter(stays).map(({ after }) => ownerOf(after)));
  const changes = reverse.filter(({ after }) => !keptOwners.has(ownerOf(after))).map(withdrawing);
  const counted = ({ id, kind, deleted }: SampleRecord): boolean =>
    keptOwners.has(id) && !deleted && kind !== 'frame' && kind !== 'coverage' && kind !== 'link';
  return {
    edited: since.length > 0,
    kept: history.records.filter(counted).length,
    carryOut: async (actor: Actor): Promise<void> => {
      if (changes.length > 0)
        await editStored(db, address, actor, (editor) => applyChanges(editor, 'Undo import', changes));
    },
  };
}

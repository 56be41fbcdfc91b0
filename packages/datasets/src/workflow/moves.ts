import { fingerprintOf } from '@touchline/document';
import {
  type BulkMove,
  can,
  demandMove,
  type Person,
  quote,
  type Role,
  type StageMove,
  UserError,
  WORKING_STAGES,
} from '@touchline/model';
import {
  type Db,
  demandSampleVisible,
  isEditedAfter,
  listShares,
  markShares,
  type ProjectRow,
  projectById,
  requireSample,
  type SampleRow,
  type StagedSample,
  type Store,
  stagedSample,
  writeStage,
} from '@touchline/store';
import { readSample } from '../documents.ts';

export interface Mover {
  person: Person;
  role: Role;
}

/** An annotator hands in their own shares, and nobody else's. A reviewer may overrule those that are open. */
async function handIn(db: Db, row: SampleRow, sample: StagedSample, mover: Mover): Promise<void> {
  const open = (await listShares(db, sample.project_id, [sample.position])).filter(({ done }) => !done);
  const others = open.filter(({ person }) => person.id !== mover.person.id);
  if (others.length > 0 && !can(mover, 'review')) {
    const names = [...new Set(others.map(({ person }) => person.name))].join(', ');
    throw new UserError(
      'conflict',
      `${quote(row.name)} goes to review when everyone is done. Still to finish: ${names}`,
    );
  }
  for (const share of open) if (!others.includes(share)) await markShares(db, sample, true, share.id);
}

/** With no share open it would be nobody's next sample. An annotator who takes their own work back reopens only that. */
async function reopenShares(db: Db, sample: StagedSample, mover: Mover): Promise<void> {
  const shares = can(mover, 'review') ? [] : await listShares(db, sample.project_id, [sample.position]);
  const own = shares.filter(({ person }) => person.id === mover.person.id);
  if (own.length === 0) await markShares(db, sample, false);
  for (const { id } of own) await markShares(db, sample, false, id);
}

async function move(
  db: Db,
  row: SampleRow,
  sample: StagedSample,
  { stage, note }: StageMove,
  mover: Mover,
): Promise<boolean> {
  if (stage === 'approved' || stage === 'changes_requested') await demandSampleVisible(db, row.id, mover.person.id);
  const atWork = WORKING_STAGES.includes(sample.stage);
  if (atWork && stage === 'in_review') await handIn(db, row, sample, mover);
  const changed = await writeStage(db, sample, { to: stage, cause: 'person', author: mover.person.id, note });
  const sentBack = stage === 'changes_requested' || (WORKING_STAGES.includes(stage) && !atWork);
  if (changed && sentBack) await reopenShares(db, sample, mover);
  return changed;
}

/** The fingerprint of a sample as it is on disk, and the project's head at that moment. */
export function storedFingerprint(
  store: Store,
  project: ProjectRow,
  sample: SampleRow,
): Promise<{ fingerprint: string; cut: number }> {
  return store.read(async (db) => ({
    cut: (await projectById(db, project.id))?.head ?? 0,
    fingerprint: fingerprintOf((await readSample(db, project, sample.id)).records),
  }));
}

/** Returns whether the stage changed. With `seen`, only that very content is approved. */
export async function moveSample(
  store: Store,
  project: ProjectRow,
  row: SampleRow,
  request: StageMove,
  mover: Mover,
): Promise<boolean> {
  const { stage, seen, note } = request;
  // Read before the write lock is taken, since a whole match takes a while. The cut then covers the gap.
  const stored = stage === 'approved' && seen !== undefined ? await storedFingerprint(store, project, row) : undefined;
  return store.write(async (db) => {
    const sample = await stagedSample(db, row.id);
    demandMove(mover, sample.stage, stage, note);
    if (stored && (stored.fingerprint !== seen || (await isEditedAfter(db, sample, stored.cut)))) {
      throw new UserError(
        'conflict',
        `${quote(row.name)} has been edited since you saw it; look at it again, then approve it`,
      );
    }
    return move(db, row, sample, request, mover);
  });
}

/** All or nothing, but for the samples that cannot be approved because they were `edited` after the request's cut. */
export function moveSamples(
  store: Store,
  project: ProjectRow,
  request: BulkMove,
  mover: Mover,
): Promise<{ moved: SampleRow[]; edited: SampleRow[] }> {
  const { stage, note, cut } = request;
  return store.write(async (db) => {
    const [moved, edited]: [SampleRow[], SampleRow[]] = [[], []];
    for (const name of new Set(request.samples)) {
      const row = await requireSample(db, project, name);
      const sample = await stagedSample(db, row.id);
      try {
        demandMove(mover, sample.stage, stage, note);
      } catch (cause) {
        const forbidden = cause instanceof UserError && cause.kind === 'forbidden';
        throw forbidden ? new UserError('forbidden', `${quote(row.name)}: ${cause.message}`) : cause;
      }
      const approving = stage === 'approved' && sample.stage !== 'approved';
      if (approving && cut !== undefined && (await isEditedAfter(db, sample, cut, mover.person.id))) edited.push(row);
      else if (await move(db, row, sample, request, mover)) moved.push(row);
    }
    return { moved, edited };
  });
}

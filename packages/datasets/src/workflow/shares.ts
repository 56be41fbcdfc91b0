import {
  type Clock,
  can,
  demand,
  demandMove,
  type NewShares,
  type Person,
  quote,
  type Share,
  stageAfterShares,
  Taxonomy,
  UserError,
} from '@touchline/model';
import {
  type Db,
  findPerson,
  listShares,
  markShares,
  type ProjectRow,
  personById,
  replaceShares,
  requireSample,
  roleOf,
  type SampleRow,
  type ShareDraft,
  type ShareRow,
  type StagedSample,
  type Store,
  stagedSample,
  writeStage,
} from '@touchline/store';
import { readProject } from '../documents.ts';
import type { Mover } from './moves.ts';

/** The same words for a stranger and for nobody, so that a manager learns nothing of other projects' people. */
async function assignee(db: Db, project: ProjectRow, given: string, place: string): Promise<Person> {
  const person = (await personById(db, given)) ?? (await findPerson(db, given));
  const role = person && (await roleOf(db, project.id, person.id));
  if (person && role && can({ role }, 'annotate')) return person;
  throw new UserError(
    'invalid',
    `${place}: ${quote(given)} is not a member who may annotate; invite them, or change their role`,
  );
}

/** Every change to a sample's shares ends here, so that its stage follows them. */
async function followShares(db: Db, sample: StagedSample, opened: boolean, { person }: Mover): Promise<void> {
  const shares = await listShares(db, sample.project_id, [sample.position]);
  await writeStage(db, sample, {
    to: stageAfterShares(sample.stage, shares, opened),
    cause: 'shares',
    author: person.id,
  });
}

async function setShares(db: Db, row: SampleRow, drafts: readonly ShareDraft[], mover: Mover): Promise<void> {
  const sample = await stagedSample(db, row.id);
  await followShares(db, sample, await replaceShares(db, sample, drafts), mover);
}

export async function assignShares(
  db: Db,
  project: ProjectRow,
  sample: SampleRow,
  { shares: given, seen }: NewShares,
  clock: Clock,
  mover: Mover,
): Promise<void> {
  const old = await listShares(db, project.id, [sample.position]);
  if (seen && (seen.length !== old.length || old.some(({ id }) => !seen.includes(id)))) {
    throw new UserError(
      'conflict',
      `Someone has just changed who has ${quote(sample.name)}; open the assignments again to see how`,
    );
  }
  const taxonomy = new Taxonomy(await readProject(db, project));
  const drafts: ShareDraft[] = [];
  for (const [index, { person, start_ms, end_ms, head: name }] of given.entries()) {
    const head = name === undefined ? undefined : taxonomy.heads.find((one) => one.name === name)?.id;
    if (name !== undefined && head === undefined) {
      throw new UserError('invalid', `shares.${index}.head: the taxonomy has no head ${quote(name)}; add it first`);
    }
    const time = (start_ms ?? end_ms) === undefined ? undefined : clock.time({ start: start_ms ?? 0, end: end_ms });
    drafts.push({ person: await assignee(db, project, person, `shares.${index}.person`), time, head });
  }
  await setShares(db, sample, drafts, mover);
}

/** Deals whole samples out to people in turn, in place of any shares that they had. All or nothing. */
export function dealSamples(
  store: Store,
  project: ProjectRow,
  samples: readonly string[],
  people: readonly string[],
  mover: Mover,
): Promise<void> {
  return store.write(async (db) => {
    const hands: Person[] = [];
    for (const [index, given] of people.entries()) hands.push(await assignee(db, project, given, `people.${index}`));
    for (const [index, name] of [...new Set(samples)].entries()) {
      const person = hands[index % hands.length];
      await setShares(db, await requireSample(db, project, name), person ? [{ person }] : [], mover);
    }
  });
}

/** Call it inside a writing transaction. */
export async function finishShare(db: Db, row: SampleRow, id: string, done: boolean, mover: Mover): Promise<void> {
  const sample = await stagedSample(db, row.id);
  const shares = await listShares(db, sample.project_id, [sample.position]);
  const share = shares.find((one) => one.id === id);
  if (!share)
    throw new UserError('not-found', `${quote(row.name)} has no share ${quote(id)}; it may have been assigned afresh`);
  if (share.person.id !== mover.person.id) demand(mover, 'manage');
  if (share.done === done) return;
  if (!done) demandMove(mover, sample.stage, 'in_progress', undefined);
  await markShares(db, sample, done, id);
  await followShares(db, sample, !done, mover);
}

/** In OSL's terms. The taxonomy and the clock are asked for only by the shares that need them. */
export async function describeShares(
  rows: readonly ShareRow[],
  load: { taxonomy(): Promise<Taxonomy>; clock(): Promise<Clock> },
): Promise<Share[]> {
  const taxonomy = rows.some(({ head }) => head !== undefined) ? await load.taxonomy() : undefined;
  const clock = rows.some(({ time }) => time) ? await load.clock() : undefined;
  return rows.map(({ id, person, time, head, done }) => {
    const span = time && clock?.span(time);
    return { id, person, start_ms: span?.start, end_ms: span?.end, head: head && taxonomy?.headName(head), done };
  });
}

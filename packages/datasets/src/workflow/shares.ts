import {
  type Clock,
  can,
  demand,
  type NewShare,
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

export async function assignShares(
  db: Db,
  project: ProjectRow,
  sample: SampleRow,
  given: readonly NewShare[],
  clock: Clock,
): Promise<void> {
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
  await replaceShares(db, { project_id: project.id, position: sample.position }, drafts);
}

/** Deals whole samples out to people in turn, in place of any shares that they had. All or nothing. */
export function dealSamples(
  store: Store,
  project: ProjectRow,
  samples: readonly string[],
  people: readonly string[],
): Promise<void> {
  return store.write(async (db) => {
    const hands: Person[] = [];
    for (const [index, given] of people.entries()) hands.push(await assignee(db, project, given, `people.${index}`));
    for (const [index, name] of [...new Set(samples)].entries()) {
      const { position } = await requireSample(db, project, name);
      const person = hands[index % hands.length];
      await replaceShares(db, { project_id: project.id, position }, person ? [{ person }] : []);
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
  await markShares(db, sample, done, id);
  const allDone = shares.every((one) => (one === share ? done : one.done));
  // Finishing one of several shares takes nothing back from a reviewer.
  if (done && !allDone) return;
  await writeStage(db, sample, {
    to: stageAfterShares(sample.stage, allDone),
    cause: 'shares',
    author: mover.person.id,
  });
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

import { type Pass, type PassState, quote, UserError } from '@touchline/model';
import type { SelectQueryBuilder } from 'kysely';
import { type SampleSelection, samplesOf } from './samples.ts';
import { batches, type Db, now, type Tables } from './tables.ts';

/** By sample, each in the order of people's names. */
export async function passesOf(db: Db, samples: readonly string[]): Promise<Map<string, Pass[]>> {
  const passes = new Map<string, Pass[]>(samples.map((sample) => [sample, []]));
  for (const batch of batches(samples)) {
    const rows = await db
      .selectFrom('passes')
      .innerJoin('user', 'user.id', 'user_id')
      .select(['sample_id', 'user.id', 'user.name', 'finished_at', 'closed_at'])
      .where('sample_id', 'in', batch)
      .orderBy('user.username')
      .execute();
    for (const { sample_id, id, name, finished_at, closed_at } of rows) {
      passes.get(sample_id)?.push({ person: { id, name }, finished: finished_at !== null, closed: closed_at !== null });
    }
  }
  return passes;
}

export async function passesOfSample(db: Db, sample: string): Promise<Pass[]> {
  return (await passesOf(db, [sample])).get(sample) ?? [];
}

/** Samples with such a pass. `open` is neither finished nor closed. */
export function samplesWithPasses(
  db: Db,
  project: string,
  which: { person?: string; state?: PassState },
): SampleSelection {
  let passes = db.selectFrom('passes').select('sample_id');
  if (which.person !== undefined) passes = passes.where('user_id', '=', which.person);
  if (which.state !== undefined) passes = passes.where('closed_at', which.state === 'closed' ? 'is not' : 'is', null);
  if (which.state === 'open' || which.state === 'finished') {
    passes = passes.where('finished_at', which.state === 'open' ? 'is' : 'is not', null);
  }
  return samplesOf(db, project).where('id', 'in', passes);
}

/** The ids of the samples whose passes are all finished, and wait for a reviewer to end them. */
export function samplesToCompare(db: Db): SelectQueryBuilder<Tables, 'passes', { sample_id: string }> {
  const going = db.selectFrom('passes').select('sample_id').where('closed_at', 'is', null);
  return going.groupBy('sample_id').having((row) => row(row.fn.count('finished_at'), '=', row.fn.countAll()));
}

/** The ids of the samples, removed ones too, that a person must not see: they have a pass of each that has not been ended. */
export function blindSamples(db: Db, person: string): SelectQueryBuilder<Tables, 'passes', { sample_id: string }> {
  return db.selectFrom('passes').select('sample_id').where('user_id', '=', person).where('closed_at', 'is', null);
}

/** The same within one project, in the list's order. */
export async function blindSamplesOf(
  db: Db,
  project: string,
  person: string,
): Promise<{ id: string; name: string; removed: boolean }[]> {
  const own = db.selectFrom('samples').select(['id', 'name', 'deleted_at']).where('project_id', '=', project);
  const rows = await own.where('id', 'in', blindSamples(db, person)).orderBy('position').execute();
  return rows.map(({ id, name, deleted_at }) => ({ id, name, removed: deleted_at !== null }));
}

export async function isBlind(db: Db, sample: string, person: string): Promise<boolean> {
  return (await blindSamples(db, person).where('sample_id', '=', sample).executeTakeFirst()) !== undefined;
}

export const WITHHELD = 'withheld from you until a reviewer ends your blind pass';

/** Asked before a person reads, changes or judges what a sample holds. `instead` is a sentence on what they can do. */
export async function demandSampleVisible(db: Db, sample: string, person: string, instead?: string): Promise<void> {
  if (!(await isBlind(db, sample, person))) return;
  const { name } = await db.selectFrom('samples').select('name').where('id', '=', sample).executeTakeFirstOrThrow();
  const refusal = `The annotations and comments of ${quote(name)} are ${WITHHELD}`;
  throw new UserError('forbidden', instead ? `${refusal}. ${instead}` : refusal);
}

/** When the last of a sample's passes was ended. */
export async function passesEndedAt(db: Db, sample: string): Promise<string | undefined> {
  const last = db.selectFrom('passes').select((row) => row.fn.max('closed_at').as('at'));
  return (await last.where('sample_id', '=', sample).executeTakeFirst())?.at ?? undefined;
}

/** A pass that was closed opens again, with what it held. */
export async function openPasses(db: Db, samples: readonly string[], people: readonly string[]): Promise<void> {
  const rows = samples.flatMap((sample_id) => people.map((user_id) => ({ sample_id, user_id, created_at: now() })));
  for (const batch of batches(rows)) {
    await db
      .insertInto('passes')
      .values(batch)
      .onConflict((conflict) =>
        conflict
          .columns(['sample_id', 'user_id'])
          .doUpdateSet({ finished_at: null, closed_at: null })
          .where('passes.closed_at', 'is not', null),
      )
      .execute();
  }
}

export async function closePasses(db: Db, samples: readonly string[]): Promise<void> {
  for (const batch of batches(samples)) {
    await db
      .updateTable('passes')
      .set({ closed_at: now() })
      .where('sample_id', 'in', batch)
      .where('closed_at', 'is', null)
      .execute();
  }
}

export async function finishPass(db: Db, sample: string, person: string, finished: boolean): Promise<void> {
  await db
    .updateTable('passes')
    .set({ finished_at: finished ? now() : null })
    .where('sample_id', '=', sample)
    .where('user_id', '=', person)
    .execute();
}

export async function dismissalsOf(db: Db, sample: string): Promise<string[]> {
  const rows = await db.selectFrom('pass_dismissals').select('annotation').where('sample_id', '=', sample).execute();
  return rows.map(({ annotation }) => annotation);
}

export async function setDismissed(
  db: Db,
  sample_id: string,
  annotations: readonly string[],
  dismissed: boolean,
): Promise<void> {
  for (const batch of batches(annotations)) {
    if (dismissed) {
      const rows = batch.map((annotation) => ({ sample_id, annotation }));
      await db
        .insertInto('pass_dismissals')
        .values(rows)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    } else {
      await db
        .deleteFrom('pass_dismissals')
        .where('sample_id', '=', sample_id)
        .where('annotation', 'in', batch)
        .execute();
    }
  }
}

/** Whether anyone has been given a pass of the sample, open or not. */
export async function hasPasses(db: Db, sample: string): Promise<boolean> {
  const row = await db.selectFrom('passes').select('user_id').where('sample_id', '=', sample).executeTakeFirst();
  return row !== undefined;
}

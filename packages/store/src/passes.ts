import type { Pass, PassState } from '@touchline/model';
import { type SampleSelection, samplesOf } from './samples.ts';
import { batches, type Db, now } from './tables.ts';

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

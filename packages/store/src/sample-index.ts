import { compareText, type SampleDigest } from '@touchline/model';
import { blindSamples } from './passes.ts';
import { batches, type Db } from './tables.ts';

/* What the list knows of each sample's content. It is derived: the documents are the truth. */

export async function indexSamples(
  db: Db,
  project_id: string,
  samples: readonly { position: number; digest: SampleDigest }[],
): Promise<void> {
  const labels = samples.flatMap(({ position, digest }) =>
    digest.labels.map((row) => ({ project_id, position, ...row })),
  );
  const questions = samples.flatMap(({ position, digest }) =>
    digest.questions.map((question) => ({ project_id, position, question })),
  );
  for (const batch of batches(labels)) await db.insertInto('sample_labels').values(batch).execute();
  for (const batch of batches(questions)) await db.insertInto('sample_questions').values(batch).execute();
}

/** Returns whether the list had anything else. Call it inside a writing transaction. */
export async function writeDigest(db: Db, id: string, digest: SampleDigest): Promise<boolean> {
  const { annotations, predictions, ...place } = await db
    .selectFrom('samples')
    .select(['project_id', 'position', 'annotations', 'predictions'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  const labels = await db
    .selectFrom('sample_labels')
    .select(['label', 'classifies', 'uses'])
    .where((row) => row.and(place))
    .execute();
  const questions = await db
    .selectFrom('sample_questions')
    .select('question')
    .where((row) => row.and(place))
    .execute();
  const stored = {
    annotations,
    predictions,
    labels: labels.sort((a, b) => compareText(a.label, b.label)),
    questions: questions.map(({ question }) => question).sort(),
  };
  if (JSON.stringify(stored) === JSON.stringify(digest)) return false;

  const counts = { annotations: digest.annotations, predictions: digest.predictions };
  await db.updateTable('samples').set(counts).where('id', '=', id).execute();
  for (const table of ['sample_labels', 'sample_questions'] as const) {
    await db
      .deleteFrom(table)
      .where((row) => row.and(place))
      .execute();
  }
  await indexSamples(db, place.project_id, [{ position: place.position, digest }]);
  return true;
}

/** Samples that were indexed before the uses of labels were counted, from a position on. */
export function uncountedSamples(
  db: Db,
  project: string,
  after: number,
  limit: number,
): Promise<{ id: string; position: number }[]> {
  const uncounted = db
    .selectFrom('sample_labels')
    .select('position')
    .where('project_id', '=', project)
    .where('position', '>', after)
    .where('uses', 'is', null)
    .orderBy('position')
    .limit(limit);
  return db
    .selectFrom('samples')
    .select(['id', 'position'])
    .where('project_id', '=', project)
    .where('position', 'in', uncounted)
    .orderBy('position')
    .execute();
}

/** Leaves alone what a later edit has counted already. */
export async function fillLabelUses(
  db: Db,
  project_id: string,
  samples: readonly { position: number; digest: SampleDigest }[],
): Promise<void> {
  for (const { position, digest } of samples) {
    const uncounted = db
      .updateTable('sample_labels')
      .where((row) => row.and({ project_id, position }))
      .where('uses', 'is', null);
    for (const { label, uses } of digest.labels) await uncounted.set({ uses }).where('label', '=', label).execute();
    await uncounted.set({ uses: 0 }).execute();
  }
}

/** The questions that a project's samples answer, the most used first. Samples that are withheld from `reader` do not count. */
export async function listQuestions(db: Db, project: string, limit: number, reader?: string): Promise<string[]> {
  const removed = db
    .selectFrom('samples')
    .select('position')
    .where('project_id', '=', project)
    .where('deleted_at', '>', '');
  let questions = db
    .selectFrom('sample_questions')
    .select('question')
    .where('project_id', '=', project)
    .where('position', 'not in', removed);
  if (reader !== undefined) {
    const withheld = db.selectFrom('samples').select('position').where('id', 'in', blindSamples(db, reader));
    questions = questions.where('position', 'not in', withheld.where('project_id', '=', project));
  }
  const rows = await questions
    .groupBy('question')
    .orderBy((row) => row.fn.countAll(), 'desc')
    .orderBy('question')
    .limit(limit)
    .execute();
  return rows.map(({ question }) => question);
}

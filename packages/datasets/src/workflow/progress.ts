import { digestOf, type Progress, type Stage, Taxonomy } from '@touchline/model';
import {
  countSamples,
  type Db,
  fillLabelUses,
  firstMoveAt,
  type ProjectRow,
  personById,
  type Store,
  tallyEdits,
  tallyLabels,
  tallyMoves,
  tallyOpenThreads,
  tallyReviews,
  tallyShares,
  uncountedSamples,
} from '@touchline/store';
import { readProject, readSample } from '../documents.ts';

const HOUR = 3_600_000;
const COUNTED_AT_ONCE = 500;
const BUSIEST_SAMPLES = 12;
/** What completes the first characters of an ISO time. */
const MIDNIGHT = '0000-00-00T00:00:00.000Z';

function noSamples(): Record<Stage, number> {
  return { todo: 0, in_progress: 0, in_review: 0, changes_requested: 0, approved: 0 };
}

/** The index had no counts before the dashboard needed them. A few at a time, so that edits are not held up. */
async function countOlderSamples(store: Store, project: ProjectRow): Promise<void> {
  for (let after = -1; ; ) {
    const counted = await store.read(async (db) => {
      const digests = [];
      for (const { id, position } of await uncountedSamples(db, project.id, after, COUNTED_AT_ONCE)) {
        digests.push({ position, digest: digestOf((await readSample(db, project, id)).records) });
      }
      return digests;
    });
    const last = counted.at(-1);
    if (!last) return;
    await store.write((db) => fillLabelUses(db, project.id, counted));
    after = last.position;
  }
}

/** By the minute for a young project, then by the hour, then by the day: a few hundred points at most. */
async function stagesOf(db: Db, project: ProjectRow): Promise<Pick<Progress, 'stages' | 'history'>> {
  const first = await firstMoveAt(db, project.id);
  const age = first === undefined ? 0 : Date.now() - Date.parse(first);
  const precision = age < 12 * HOUR ? 16 : age < 30 * 24 * HOUR ? 13 : 10;
  const stages = { ...noSamples(), todo: await countSamples(db, project.id) };
  const history = new Map<string, Record<Stage, number>>();
  for (const { period, previous, stage, count } of await tallyMoves(db, project.id, precision)) {
    stages[previous] -= count;
    stages[stage] += count;
    history.set(period + MIDNIGHT.slice(precision), { ...stages });
  }
  return { stages, history: Array.from(history, ([at, counts]) => ({ at, stages: counts })) };
}

/** Every listed label, used or not, then the unlisted ones that are used. */
async function labelsOf(db: Db, project: ProjectRow): Promise<Progress['labels']> {
  const taxonomy = new Taxonomy(await readProject(db, project));
  const uses = new Map(taxonomy.labels.map(({ id }) => [id, 0]));
  for (const row of await tallyLabels(db, project.id)) {
    const id = row.uses > 0 ? taxonomy.label(row.label).id : undefined;
    if (id !== undefined) uses.set(id, (uses.get(id) ?? 0) + row.uses);
  }
  return Array.from(uses, ([id, annotations]) => {
    const { headName, name, color } = taxonomy.label(id);
    return { head: headName, label: name, color, annotations };
  });
}

async function peopleOf(db: Db, project: ProjectRow): Promise<Progress['people']> {
  const edits = await tallyEdits(db, project.id);
  const shares = await tallyShares(db, project.id);
  const reviews = await tallyReviews(db, project.id);
  const ids = new Set([...[...edits, ...reviews].map(({ author }) => author), ...shares.map(({ user_id }) => user_id)]);
  const people: Progress['people'] = [];
  for (const id of ids) {
    const person = id ? await personById(db, id) : undefined;
    if (!person) continue;
    const own = edits.find(({ author }) => author === id);
    const assigned = noSamples();
    for (const { user_id, stage, samples } of shares) if (user_id === id) assigned[stage ?? 'todo'] += samples;
    const reviewed = reviews.find(({ author }) => author === id)?.reviews ?? 0;
    people.push({ person, edits: own?.edits ?? 0, edited: own?.samples ?? 0, assigned, reviews: reviewed });
  }
  return people.sort((a, b) => a.person.name.localeCompare(b.person.name, 'en'));
}

/** All that the dashboard shows, from one cut. It opens no document. */
export async function measureProgress(store: Store, project: ProjectRow): Promise<Progress> {
  await countOlderSamples(store, project);
  return store.read(async (db) => {
    const threads = await tallyOpenThreads(db, project.id);
    return {
      ...(await stagesOf(db, project)),
      labels: await labelsOf(db, project),
      people: await peopleOf(db, project),
      threads: { open: threads.reduce((sum, { open }) => sum + open, 0), samples: threads.slice(0, BUSIEST_SAMPLES) },
    };
  });
}

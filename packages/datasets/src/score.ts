import { gameHalfOf } from '@touchline/formats';
import { type Dataset, type Sample, type ScoreQuery, type ScoreReport, Taxonomy, TOLERANCES } from '@touchline/model';
import { Contest, type Side, type Spotted, spotted } from '@touchline/quality';
import { eachSample, type ProjectRow, type Store } from '@touchline/store';
import { readProject, sampleOfRow } from './documents.ts';
import { readSent, type SentFile } from './from-upload.ts';

const LISTED_MISTAKES = 500;

function spottedIn(sample: Sample, taxonomy: Taxonomy): Spotted {
  return spotted(sample, taxonomy, gameHalfOf(sample));
}

function sideOf(taxonomy: Taxonomy, samples: Spotted[]): Side {
  return { labels: taxonomy.labels.map(({ headName, name }) => ({ head: headName, label: name })), samples };
}

export function sideOfDataset({ project, samples }: Dataset): Side {
  const taxonomy = new Taxonomy(project);
  return sideOf(
    taxonomy,
    samples.map((sample) => spottedIn(sample, taxonomy)),
  );
}

/** A project's predictions, or a file's, against the project's confirmed events. Stores nothing. */
export async function scoreProject(
  store: Store,
  project: ProjectRow,
  query: ScoreQuery,
  file?: SentFile,
): Promise<ScoreReport> {
  const sent = file && (await readSent(file, true));
  const truth = await store.read(async (db) => {
    const taxonomy = new Taxonomy(await readProject(db, project));
    const samples: Spotted[] = [];
    for await (const row of eachSample(db, project.id))
      samples.push(spottedIn(await sampleOfRow(db, project, row), taxonomy));
    return sideOf(taxonomy, samples);
  });
  const contest = new Contest(truth, sent ? sideOfDataset(sent) : truth);
  const mistakes = contest
    .mistakes(query.tolerance ?? Math.max(...TOLERANCES[query.metric]), query.threshold)
    .filter(({ label }) => query.label === undefined || label === query.label);
  const misses = mistakes.filter(({ type }) => type === 'miss').length;
  const listed = mistakes
    .filter(({ type }) => query.type === undefined || type === query.type)
    .slice(0, LISTED_MISTAKES);
  return {
    ...contest.score(query.metric),
    misses,
    false_alarms: mistakes.length - misses,
    // An id in the file means nothing in the project.
    mistakes: listed.map((one) => (sent && one.type === 'false_alarm' ? { ...one, id: undefined } : one)),
  };
}

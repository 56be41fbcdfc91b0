import type { ModelRun } from '@touchline/model';

/** How long a run that has not been dismissed is news. */
const NEWS_MS = 7 * 24 * 3_600_000;

/** One strip: the run that it shows, and the ids of those that go when it is dismissed. */
export interface RunNews {
  run: ModelRun;
  covers: string[];
}

/**
 * How my runs ended, newest first. A later success stands for earlier ones, but never for a failure or for warnings:
 * each of those stays until it is dismissed itself. Runs that failed alike share a strip.
 */
export function newsOf(runs: readonly ModelRun[], me: string, seen: readonly string[], now: number): RunNews[] {
  const ended = runs.filter(
    ({ id, author, state, created_at }) =>
      author.id === me &&
      (state === 'succeeded' || state === 'failed') &&
      !seen.includes(id) &&
      now - Date.parse(created_at) < NEWS_MS,
  );
  const groups = Map.groupBy(ended, ({ state, notes, model_id, parameters, error }) =>
    state === 'failed' || notes.length > 0 ? JSON.stringify([model_id, parameters, error, notes]) : '',
  );
  return [...groups.values()].flatMap((alike) =>
    alike[0] ? { run: alike[0], covers: alike.map(({ id }) => id) } : [],
  );
}

import { createHash } from 'node:crypto';
import { resolve, sep } from 'node:path';
import type { RelinkReport } from '@touchline/model';
import type { ProjectRow } from '@touchline/store';
import { locate } from '../media/locate.ts';
import { placesOf } from '../media/places.ts';
import type { Services } from '../services.ts';
import { storedPath, topFolders, walk } from './browse.ts';

const LISTED = 200;
const LOOKUPS_AT_ONCE = 16;

export interface RelinkPlan {
  moves: Map<string, string>;
  report: RelinkReport;
}

/** Finds the inputs whose files are not there, and looks for each in a folder, or in all of the project's. */
export async function planRelink(
  services: Services,
  project: ProjectRow,
  folder?: string,
  listed = LISTED,
): Promise<RelinkPlan> {
  const places = await placesOf(services, project);
  const found = await walk(places, folder === undefined ? await topFolders(places) : [folder]);
  const paths = await services.jobs.inputPaths(project);
  // Uploads that only the bucket has are there, and need not be fetched to tell.
  const { remote, ...local } = places;
  const uploaded = new Set((await remote?.bucket.list(remote.folder))?.map(({ path }) => path));
  const isThere = async (path: string): Promise<boolean> =>
    (remote && uploaded.has(resolve(remote.folder, path))) || (await locate(local, path)).file !== undefined;
  const [missing, present]: [string[], string[]] = [[], []];
  for (let start = 0; start < paths.length; start += LOOKUPS_AT_ONCE) {
    const some = paths.slice(start, start + LOOKUPS_AT_ONCE);
    const lookups = await Promise.all(some.map(isThere));
    for (const [index, path] of some.entries()) (lookups[index] ? present : missing).push(path);
  }

  const files = found.map(({ absolute }) => absolute.replaceAll(sep, '/'));
  const fits = await services.jobs.matchByTail(missing, present, files);
  const moves = new Map<string, string>();
  for (const [path, file] of fits) if (file !== null) moves.set(path, await storedPath(places, file));
  const unmatched = missing.filter((path) => !moves.has(path)).slice(0, listed);
  const report: RelinkReport = {
    paths: paths.length,
    missing: missing.length,
    matched: moves.size,
    matches: [...moves].slice(0, listed).map(([from, to]) => ({ from, to })),
    unmatched: unmatched.map((path) => ({ path, ambiguous: fits.has(path) })),
    plan: createHash('sha256')
      .update(JSON.stringify([...moves]))
      .digest('hex'),
  };
  return { moves, report };
}

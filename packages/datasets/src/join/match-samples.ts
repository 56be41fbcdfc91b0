import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { gameHalfOf, type Reading } from '@touchline/formats';
import { extensionOf, fileNameOf, type ImportTarget, liveRecords, type Sample } from '@touchline/model';
import { type Db, findSample, formerNamesOf, type ProjectRow } from '@touchline/store';
import { readSample } from '../documents.ts';
import { chosenTargets } from './chosen-targets.ts';
import type { HeldFinder } from './held.ts';
import { isSensor, keysToTry, looseKeysOf } from './made-up.ts';
import { firstPath, type IndexedSample, SampleIndex } from './sample-index.ts';
import { isAnnotated, isNameless, type SampleOutlines } from './sample-outlines.ts';

/** The project's sample that one of a file's goes to. Without `id` it is a new one. */
export interface Match {
  id?: string;
  name?: string;
  by?: ImportTarget['by'];
}

export interface Matching {
  db: Db;
  project: ProjectRow;
  reading: Reading;
  /** What the file's paths start from, and what turns them into the project's. */
  folder: string | null;
  rebase(sample: Sample): Sample;
  held: HeldFinder;
  outlines: SampleOutlines;
  /** `FROM=TO` settings. */
  chosen: readonly string[];
}

function stemOf(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

/** Whether one path is the other with folders in front, whatever their extensions. */
function endAlike(a: string, b: string): boolean {
  const [one, other] = [`/${stemOf(a)}`, `/${stemOf(b)}`];
  return one.endsWith(other) || other.endsWith(one);
}

/** Whether the media that a file's sample names lies where the file says. An export that has travelled keeps the project's paths. */
function hasOwnMedia(sample: Sample, { folder }: Matching): boolean {
  const path = firstPath(sample.records);
  return path !== undefined && folder !== null && existsSync(resolve(folder, path));
}

/** By its id, now or before a rename. Where both fit, as after a swap, the media decides. */
async function byName(
  sample: Sample,
  formerHolders: readonly string[],
  { db, project, reading }: Matching,
): Promise<Match | undefined> {
  const namesake = await findSample(db, project.id, sample.name);
  const path = firstPath(sample.records);
  const present: Match | undefined = namesake && { id: namesake.id, name: namesake.name, by: 'id' };
  if (formerHolders.length === 0) return present;
  const candidates: (Match & { fits: boolean })[] = [];
  for (const id of new Set([...(namesake ? [namesake.id] : []), ...formerHolders])) {
    const { name, records } = await readSample(db, project, id);
    const own = firstPath(records);
    const fits = path !== undefined && own !== undefined && endAlike(path, own);
    // Only in OSL is a path certain to be the file's own, and not one that its reader made up.
    const other = reading.format === 'osl' && path !== undefined && own !== undefined && !fits;
    if (id === namesake?.id || !other)
      candidates.push({ id, name, by: id === namesake?.id ? 'id' : 'former_id', fits });
  }
  return candidates.find(({ fits }) => fits) ?? candidates[0];
}

/** The samples that show the same media. Two cuts of one video are two samples. */
function byMedia(sample: Sample, index: SampleIndex, matching: Matching, certain: boolean): readonly IndexedSample[] {
  const [input] = liveRecords(sample.records, 'input');
  const [written, rebased] = [firstPath(sample.records), firstPath(matching.rebase(sample).records)];
  // Every scene has a `data/LIDAR_CONCAT/00000.pcd.bin`, and `.` is any folder.
  if (!input || written === undefined || (!certain && (isSensor(input) || /^\.?$/.test(written)))) return [];
  const travelled = !hasOwnMedia(sample, matching);
  const exact = [rebased, ...(travelled ? [written] : [])].map((path) => index.with(`path ${path}`));
  const similar =
    travelled && matching.reading.format !== 'osl'
      ? index
          .with(`name ${fileNameOf(stemOf(written))}`)
          .filter(({ inputs }) => inputs.some(({ path }) => path !== undefined && endAlike(path, written)))
      : [];
  const found = [...exact, similar].find(({ length }) => length > 0) ?? [];
  const sameCut = found.filter(({ inputs }) =>
    inputs.some(({ trimStart, trimEnd }) => trimStart === input.trimStart && trimEnd === input.trimEnd),
  );
  return sameCut.length > 0 || !certain ? sameCut : found;
}

/** Other formats than OSL have no ids. They know a sample as a half of a game, or by a file's name. */
function byLooseName(sample: Sample, index: SampleIndex, { reading }: Matching): IndexedSample | undefined {
  const place = reading.format === 'soccernet' ? gameHalfOf(sample) : undefined;
  const half = place?.half ?? 1;
  const oneGame = (): boolean => reading.samples.every((other) => gameHalfOf(other)?.game === place?.game);
  const keys = [
    ...(place ? [`game ${half} ${place.game}`, ...looseKeysOf(sample)] : [`file ${sample.name}`]),
    ...(reading.predictions ? keysToTry(sample, reading) : []),
    ...(place && index.with(`bare half ${half}`).length > 0 && oneGame() ? [`bare half ${half}`] : []),
  ];
  return keys.map((key) => index.only(key)).find(Boolean);
}

/** Finds where each of a file's samples goes. Null is one to leave out. */
export async function matchSamples(matching: Matching): Promise<(Match | null)[]> {
  const { db, project, reading, held } = matching;
  const { samples, madeUp, predictions } = reading;
  const former = await formerNamesOf(db, project.id);
  const holders = Map.groupBy(former, ({ name }) => name);
  const chosen = await chosenTargets(db, project, samples, matching.chosen);
  // An id that the reader made up from the position in the file says nothing about which sample is meant.
  const isUnnamed = (sample: Sample, n: number): boolean =>
    sample.name === `sample_${n + 1}` && firstPath(sample.records) !== undefined;
  const matches: (Match | undefined)[] = [];
  for (const [n, sample] of samples.entries()) {
    const earlier = holders.get(sample.name)?.map(({ sample_id }) => sample_id) ?? [];
    matches.push(chosen.get(sample) ?? (isUnnamed(sample, n) ? undefined : await byName(sample, earlier, matching)));
  }
  if (matches.every(Boolean)) return matches.map((match) => match ?? {});

  const outlines = await matching.outlines.current(db, project);
  const index = new SampleIndex(
    outlines,
    Map.groupBy(former, ({ sample_id }) => sample_id),
  );
  const taken = new Set(matches.map((match) => match?.id));
  const sharing = Map.groupBy(samples, ({ records }) => firstPath(records));
  for (const [n, sample] of samples.entries()) {
    if (matches[n]) continue;
    // Predictions are about samples that exist. Other files may bring new ones, so a doubtful match is none.
    const certain = predictions || isUnnamed(sample, n);
    const [first, second] = byMedia(sample, index, matching, certain);
    const doubtful = second !== undefined || (sharing.get(firstPath(sample.records))?.length ?? 0) > 1;
    const loose = reading.format !== 'osl' && (predictions || !hasOwnMedia(sample, matching) || gameHalfOf(sample));
    const found =
      (certain || !doubtful ? first : undefined) ?? (loose ? byLooseName(sample, index, matching) : undefined);
    if (found && (certain || !taken.has(found.id))) {
      matches[n] = { id: found.id, name: found.name, by: found === first ? 'media' : 'name' };
      taken.add(found.id);
    } else if (isNameless(sample, reading)) {
      let most = 0.5;
      const candidates = hasOwnMedia(sample, matching) ? [] : outlines.filter(({ alike }) => alike.includes(sample));
      for (const { id, name } of candidates) {
        const { total, missing } = await held.find(sample, id);
        if (1 - missing / total <= most) continue;
        most = 1 - missing / total;
        matches[n] = { id, name, by: 'content' };
      }
      const [only, other] = index.all;
      if (predictions && only && !other && sample.name === madeUp?.sample)
        matches[n] ??= { id: only.id, name: only.name, by: 'only_sample' };
    }
  }

  // SoccerNet's files have two halves and each export at least one file, even where the project has nothing for them.
  const joinedGames = new Set(samples.flatMap((sample, n) => (matches[n]?.id && gameHalfOf(sample)?.game) || []));
  const isFiller = (sample: Sample): boolean =>
    !isAnnotated(sample) &&
    !hasOwnMedia(sample, matching) &&
    (isNameless(sample, reading) ||
      (reading.format === 't4' && firstPath(sample.records) === undefined) ||
      (reading.format === 'soccernet' && joinedGames.has(gameHalfOf(sample)?.game ?? '')));
  return samples.map((sample, n) => matches[n] ?? (isFiller(sample) ? null : {}));
}

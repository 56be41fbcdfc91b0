import { gameHalfOf, type Reading } from '@touchline/formats';
import {
  CLOUD_TYPE,
  extensionOf,
  type Input,
  liveRecords,
  type ProjectRecord,
  type Sample,
  Taxonomy,
} from '@touchline/model';

/* Most formats have no heads and no sample ids. What their readers make up must not keep a file from joining. */

/** The file's taxonomy, or a `part` of it, with a made-up head named as the project's head that has the most of its labels. */
export function taxonomyToJoin(
  { project, samples, madeUp, predictions }: Reading,
  own: Taxonomy,
  part = project,
): Taxonomy {
  const incoming = new Taxonomy(project);
  if (madeUp?.head === undefined) return new Taxonomy(part);
  const used = new Set(samples.flatMap(({ records }) => records.flatMap((one) => ('label' in one && one.label) || [])));
  const names = new Set(Array.from(used, (id) => incoming.label(id).name));
  const [best] = own.heads
    .map(({ id, name }) => ({ name, shared: own.labelsOf(id).filter((label) => names.has(label.name)).length }))
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared || Number(b.name === madeUp.head) - Number(a.name === madeUp.head));
  const records = part.flatMap((record): ProjectRecord[] => {
    if (record.kind === 'label') return predictions && !used.has(record.id) ? [] : [record];
    return [record.kind === 'head' && record.name === madeUp.head && best ? { ...record, name: best.name } : record];
  });
  return new Taxonomy(records);
}

function lastPart(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The scenes of a dataset share its folder, so a sensor's path says nothing of its sample. Its first file does. */
export function isSensor({ frames, type, sensor }: Input): boolean {
  return frames !== undefined && (type === CLOUD_TYPE || sensor !== undefined);
}

/** Other ways to know a sample than its id and paths: as a half of a SoccerNet game, and by its video's name. */
export function looseKeysOf(sample: Sample): string[] {
  const place = gameHalfOf(sample);
  if (place?.game) return [`half ${place.half ?? 1} ${lastPart(place.game).replaceAll('_', ' ')}`];
  const paths = liveRecords(sample.records, 'input').flatMap((input) => (isSensor(input) ? [] : (input.path ?? [])));
  const stems = paths.map((path) => lastPart(path.slice(0, path.length - extensionOf(path).length)));
  return [...new Set([sample.name, ...stems])].map((name) => `name ${name}`);
}

/** The keys to try for a sample of the file. One named after `match.model-b.csv` may mean `match.model-b` or `match`. */
export function keysToTry(sample: Sample, { madeUp }: Reading): string[] {
  const keys = looseKeysOf(sample);
  if (sample.name !== madeUp?.sample) return keys;
  const starts = Array.from(sample.name.matchAll(/[. _-]/g), ({ index }) => `name ${sample.name.slice(0, index)}`);
  return [...keys, ...starts.reverse()];
}

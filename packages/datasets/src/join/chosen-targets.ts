import { count, quote, type Sample, UserError } from '@touchline/model';
import { type Db, type ProjectRow, requireSample } from '@touchline/store';

const NAMED = 5;

/** Reads `TO` for a file of one sample, and `FROM=TO`. Either name may hold `=`. With no `TO`, the sample is a new one. */
function splitSetting(setting: string, samples: readonly Sample[]): [Sample, string] {
  const [named] = samples
    .filter(({ name }) => setting.startsWith(`${name}=`))
    .sort((a, b) => b.name.length - a.name.length);
  if (named) return [named, setting.slice(named.name.length + 1)];
  const [only, second] = samples;
  if (only && !second) return [only, setting];
  const names = samples.slice(0, NAMED).map(({ name }) => quote(name));
  throw new UserError(
    'invalid',
    only
      ? `The file has ${count(samples.length, 'sample')} (${names.join(', ')}${samples.length > NAMED ? ', …' : ''}), and ${quote(setting)} does not say which is meant; write ${quote(`${only.name}=ID`)}`
      : 'The file has no sample, so there is none to choose a target for',
  );
}

/** The targets that the person has chosen for a file's samples. One without an id is to be a new sample. */
export async function chosenTargets(
  db: Db,
  project: ProjectRow,
  samples: readonly Sample[],
  settings: readonly string[],
): Promise<Map<Sample, { id?: string; name?: string; by: 'choice' }>> {
  const targets = new Map<Sample, { id?: string; name?: string; by: 'choice' }>();
  for (const setting of settings) {
    const [sample, name] = splitSetting(setting, samples);
    if (targets.has(sample)) throw new UserError('invalid', `${quote(sample.name)} is given two targets; choose one`);
    const row = name === '' ? undefined : await requireSample(db, project, name);
    targets.set(sample, { id: row?.id, name: row?.name, by: 'choice' });
  }
  return targets;
}

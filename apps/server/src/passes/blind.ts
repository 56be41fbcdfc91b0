import { quote, UserError } from '@touchline/model';
import { blindSamplesOf, type Db, isBlind, type ProjectRow, type SampleRow } from '@touchline/store';
import type { Member } from '../accounts/caller.ts';

/* Until a reviewer ends someone's blind pass, what the sample itself holds is withheld from them. */

export const WITHHELD = 'withheld from you until a reviewer ends your blind pass';

export async function demandSampleVisible(db: Db, sample: SampleRow, { person }: Member): Promise<void> {
  if (!(await isBlind(db, sample.id, person.id))) return;
  throw new UserError('forbidden', `The annotations and comments of ${quote(sample.name)} are ${WITHHELD}`);
}

/** For what spans samples and cannot leave one out. */
export async function demandProjectVisible(db: Db, project: ProjectRow, { person }: Member): Promise<void> {
  const [first] = await blindSamplesOf(db, project.id, person.id);
  if (first)
    throw new UserError('forbidden', `This shows the annotations of ${quote(first.name)}, so it is ${WITHHELD}`);
}

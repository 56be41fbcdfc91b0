import type { Person, Stage } from '@touchline/model';
import type { SampleRow } from '../samples.ts';
import type { Db } from '../tables.ts';
import { listShares } from './shares.ts';

export interface Standing {
  stage: Stage;
  assignees: Person[];
}

/** Adds what the list shows of the workflow, in two queries for the whole page. */
export async function withStandings(
  db: Db,
  project: string,
  rows: readonly SampleRow[],
): Promise<(SampleRow & Standing)[]> {
  if (rows.length === 0) return [];
  const positions = rows.map(({ position }) => position);
  const staged = await db
    .selectFrom('stages')
    .select(['position', 'stage'])
    .where('project_id', '=', project)
    .where('position', 'in', positions)
    .execute();
  const stages = new Map(staged.map(({ position, stage }) => [position, stage]));
  const shares = Map.groupBy(await listShares(db, project, positions), ({ position }) => position);
  return rows.map((row) => {
    const people = new Map(shares.get(row.position)?.map(({ person }) => [person.id, person]));
    return { ...row, stage: stages.get(row.position) ?? 'todo', assignees: [...people.values()] };
  });
}

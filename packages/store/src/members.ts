import type { MemberInfo } from '@touchline/model';
import { ownerId } from './people.ts';
import { accessChanged } from './settings.ts';
import type { Db } from './tables.ts';

/** By name. The owner is among them, as a manager. */
export async function listMembers(db: Db, project: string): Promise<MemberInfo[]> {
  const owner = (await ownerId(db)) ?? '';
  const rows = await db
    .selectFrom('user')
    .leftJoin('members', (join) => join.onRef('user_id', '=', 'user.id').on('project_id', '=', project))
    .select(['id', 'name', 'role'])
    .where((row) => row.or([row('role', 'is not', null), row('id', '=', owner)]))
    .orderBy('username')
    .execute();
  return rows.map(({ id, name, role }) => ({
    id,
    name,
    role: id === owner || role === null ? 'manager' : role,
    owner: id === owner,
  }));
}

/** Their tokens for the project go too, so that none comes back to life if they join again. Their work stays. */
export async function removeMember(db: Db, project: string, person: string): Promise<void> {
  await db.deleteFrom('members').where('project_id', '=', project).where('user_id', '=', person).execute();
  await db.deleteFrom('tokens').where('project_id', '=', project).where('user_id', '=', person).execute();
  await accessChanged(db, person);
}

/** The ids of the projects that someone has joined. */
export async function projectsOf(db: Db, person: string): Promise<string[]> {
  const rows = await db.selectFrom('members').select('project_id').where('user_id', '=', person).execute();
  return rows.map(({ project_id }) => project_id);
}

import { atLeast, type Person, PersonName, parseWith, quote, type Role, randomId, UserError } from '@touchline/model';
import { accessChanged, readSetting, writeSetting } from './settings.ts';
import { type Db, nameKey, now } from './tables.ts';

export function findPerson(db: Db, name: string): Promise<Person | undefined> {
  return db.selectFrom('user').select(['id', 'name']).where('username', '=', nameKey(name.trim())).executeTakeFirst();
}

export function personById(db: Db, id: string): Promise<Person | undefined> {
  return db.selectFrom('user').select(['id', 'name']).where('id', '=', id).executeTakeFirst();
}

async function freeName(db: Db, given: string, self?: string): Promise<string> {
  const name = parseWith(PersonName, given, 'name');
  const holder = await findPerson(db, name);
  if (!holder || holder.id === self) return name;
  throw new UserError('conflict', `The name ${quote(name)} is taken; sign in if it is yours, or choose another`);
}

/** better-auth knows people by an address. Touchline sends no mail, so each gets one that cannot exist. */
export function placeholderEmail(person: string): string {
  return `${person}@touchline.invalid`;
}

export async function insertPerson(db: Db, given: string): Promise<Person> {
  const person = { id: randomId(), name: await freeName(db, given) };
  const login = { username: nameKey(person.name), email: placeholderEmail(person.id), emailVerified: false };
  await db
    .insertInto('user')
    .values({ ...person, ...login, createdAt: now(), updatedAt: now() })
    .execute();
  return person;
}

export async function renamePerson(db: Db, id: string, given: string): Promise<void> {
  const name = await freeName(db, given, id);
  await db
    .updateTable('user')
    .set({ name, username: nameKey(name), updatedAt: now() })
    .where('id', '=', id)
    .execute();
  await accessChanged(db, id);
}

export async function passwordHashOf(db: Db, person: string): Promise<string | undefined> {
  const login = await db
    .selectFrom('account')
    .select('password')
    .where('userId', '=', person)
    .where('providerId', '=', 'credential')
    .executeTakeFirst();
  return login?.password ?? undefined;
}

/** Also ends every session of theirs but `keep`, and spoils a reset link that is waiting. */
export async function writePasswordHash(db: Db, person: string, password: string, keep = ''): Promise<void> {
  await db.deleteFrom('session').where('userId', '=', person).where('id', '!=', keep).execute();
  await db.deleteFrom('password_resets').where('user_id', '=', person).execute();
  await accessChanged(db, person);
  await db.deleteFrom('account').where('userId', '=', person).where('providerId', '=', 'credential').execute();
  const login = { id: randomId(), userId: person, accountId: person, providerId: 'credential', password };
  await db
    .insertInto('account')
    .values({ ...login, createdAt: now(), updatedAt: now() })
    .execute();
}

export function ownerId(db: Db): Promise<string | undefined> {
  return readSetting(db, 'owner');
}

/** The operator's account. It is made before any other, so that nobody else can hold its name. */
export async function ensureOwner(db: Db): Promise<string> {
  const known = await ownerId(db);
  if (known !== undefined) return known;
  const { id } = await insertPerson(db, 'Owner');
  await writeSetting(db, 'owner', id);
  return id;
}

/** The owner manages every project. */
export async function roleOf(db: Db, project: string, person: string): Promise<Role | undefined> {
  if (person === (await ownerId(db))) return 'manager';
  const member = await db
    .selectFrom('members')
    .select('role')
    .where('project_id', '=', project)
    .where('user_id', '=', person)
    .executeTakeFirst();
  return member?.role;
}

export async function rolesOf(db: Db, person: string): Promise<Role[]> {
  const rows = await db.selectFrom('members').select('role').where('user_id', '=', person).execute();
  return rows.map(({ role }) => role);
}

export async function setRole(db: Db, project: string, person: string, role: Role): Promise<void> {
  await db
    .insertInto('members')
    .values({ project_id: project, user_id: person, role })
    .onConflict((conflict) => conflict.columns(['project_id', 'user_id']).doUpdateSet({ role }))
    .execute();
  await accessChanged(db, person);
}

/** Makes someone a member with at least this role. Returns the role that they had. */
export async function grantRole(db: Db, project: string, person: string, role: Role): Promise<Role | undefined> {
  const before = await roleOf(db, project, person);
  if (before === undefined || !atLeast(before, role)) await setRole(db, project, person, role);
  return before;
}

import type { Db } from './tables.ts';

export async function readSetting(db: Db, key: string): Promise<string | undefined> {
  return (await db.selectFrom('settings').select('value').where('key', '=', key).executeTakeFirst())?.value;
}

export async function writeSetting(db: Db, key: string, value: string): Promise<void> {
  await db
    .insertInto('settings')
    .values({ key, value })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ value }))
    .execute();
}

/** Counts the changes to who may do what, whichever process made them. */
export async function accessVersion(db: Db): Promise<number> {
  return Number((await readSetting(db, 'access')) ?? 0);
}

/** Has one person's open sockets admitted again, or everyone's. Call it inside the transaction that changes their rights. */
export async function accessChanged(db: Db, person = '*', above = 0): Promise<void> {
  const version = String(Math.max(await accessVersion(db), above) + 1);
  await writeSetting(db, 'access', version);
  await writeSetting(db, `access:${person}`, version);
}

/** Gives the version at which someone's rights last changed. */
export async function accessChanges(db: Db): Promise<(person: string) => number> {
  const rows = await db.selectFrom('settings').selectAll().where('key', 'like', 'access:%').execute();
  const versions = new Map(rows.map(({ key, value }) => [key, Number(value)]));
  return (person) => Math.max(versions.get(`access:${person}`) ?? 0, versions.get('access:*') ?? 0);
}

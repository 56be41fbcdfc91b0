import { randomId } from '@touchline/model';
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

/** Differs after every change to who may do what, whichever process made it. */
export function accessVersion(db: Db): Promise<string | undefined> {
  return readSetting(db, 'access');
}

/** Has every open socket admitted again. Call it inside the transaction that changes someone's rights. */
export function accessChanged(db: Db): Promise<void> {
  return writeSetting(db, 'access', randomId());
}

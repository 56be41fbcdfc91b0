import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '@touchline/model';
import { readSetting, writeSetting } from './settings.ts';
import type { Store } from './store.ts';
import type { Db } from './tables.ts';

/*
 * A database remembers the bucket that holds its files. A process that forgot `--storage` would otherwise back up none
 * of them, or keep uploads in a folder that the others take for a cache.
 */

const SETTING = 'storage';
/** Lies among the files, so that they are known again under another address, or in a copy. */
const MARK = 'touchline.mark';

/** The address of the bucket that holds the files, if they are not where this store looks for them. */
export async function filesElsewhere({ db, bucket, folder, location }: Store): Promise<string | undefined> {
  const home = await readSetting(db, SETTING);
  if (home === undefined || home === location.storage) return undefined;
  const marked = bucket ? await bucket.find(join(folder, MARK)) : existsSync(join(folder, MARK));
  return marked ? undefined : home;
}

export async function requireFiles(store: Store): Promise<void> {
  const home = await filesElsewhere(store);
  if (home === undefined) return;
  const where = `are in ${home}, not in ${store.location.storage ?? store.folder}`;
  const remedy = `give that as --storage. If they have moved, copy all of them, ${MARK} included`;
  throw new UserError('conflict', `The uploads and snapshots of ${store.place} ${where}; ${remedy}`);
}

/** Makes this store's bucket, or its folder, the home of the files. */
export async function settleFiles({ bucket, folder, location }: Store, db: Db): Promise<void> {
  if (!bucket || location.storage === undefined) return forgetFiles(db);
  await bucket.write(join(folder, MARK), 'Touchline keeps uploads and snapshots here. Copy this file with them.\n');
  await writeSetting(db, SETTING, location.storage);
}

export async function forgetFiles(db: Db): Promise<void> {
  await db.deleteFrom('settings').where('key', '=', SETTING).execute();
}

/** For a process that is about to add files for as long as it runs. */
export async function claimFiles(store: Store): Promise<void> {
  await store.bucket?.prepare();
  await requireFiles(store);
  if (store.bucket && (await readSetting(store.db, SETTING)) !== store.location.storage)
    await settleFiles(store, store.db);
}

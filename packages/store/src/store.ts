import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, UserError } from '@touchline/model';
import { Kysely } from 'kysely';
import { migrate } from './migrations/index.ts';
import { sqliteDialect } from './sqlite.ts';
import type { Db, Tables } from './tables.ts';

const DATABASE_FILE = 'touchline.db';

/** A data folder: the database, and the files beside it. Any number of processes may have it open. */
export class Store {
  readonly folder: string;
  readonly db: Db;

  private constructor(folder: string) {
    this.folder = folder;
    this.db = new Kysely<Tables>({ dialect: sqliteDialect(join(folder, DATABASE_FILE)) });
  }

  /** With `create: false`, a folder without a database is an error, and is left as it is. */
  static async open(path: string, { create = true }: { create?: boolean } = {}): Promise<Store> {
    const folder = resolve(path);
    if (!create && !existsSync(join(folder, DATABASE_FILE))) {
      throw new UserError('not-found', `${folder} holds no Touchline data; name the data folder with --data`);
    }
    const store = new Store(folder);
    try {
      // It holds password hashes and sessions.
      mkdirSync(folder, { recursive: true, mode: 0o750 });
      for (const path of [folder, join(folder, DATABASE_FILE)].filter(existsSync)) accessSync(path, constants.W_OK);
      await migrate(store.db, folder);
      return store;
    } catch (cause) {
      await store.close();
      if (cause instanceof UserError) throw cause;
      const message = `Cannot write to the data folder ${folder} (${messageOf(cause)}); choose another with --data`;
      throw new UserError('unavailable', message, { cause });
    }
  }

  /** Everything read inside comes from one moment: one cut of the log. Writers are not held up. */
  read<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.db.transaction().setAccessMode('read only').execute(work);
  }

  /** All or nothing, and on disk when it resolves. */
  write<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.db.transaction().execute(work);
  }

  close(): Promise<void> {
    return this.db.destroy();
  }
}

import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, UserError } from '@touchline/model';
import { sql } from 'kysely';
import { Bucket } from './bucket.ts';
import { type Engine, sqliteEngine, type Work } from './engine.ts';
import { migrate, schemaVersion } from './migrations/index.ts';
import type { Db } from './tables.ts';

export const DATABASE_FILE = 'touchline.db';

/** Where everything is kept. It holds secrets: hand it to a thread, never to a log. */
export interface StoreLocation {
  /** The data folder. */
  data: string;
  /** PostgreSQL's URL. Without it, the database is a file in the data folder. */
  database?: string | undefined;
  /** A bucket's URL, with the three after it. Without it, uploads and snapshots live in the data folder. */
  storage?: string | undefined;
  storageRegion?: string | undefined;
  storageKeyId?: string | undefined;
  storageSecret?: string | undefined;
}

function prepareFolder(folder: string): void {
  // It holds password hashes and sessions.
  mkdirSync(folder, { recursive: true, mode: 0o750 });
  for (const path of [folder, join(folder, DATABASE_FILE)].filter(existsSync)) accessSync(path, constants.W_OK);
}

function unwritable(folder: string, cause: unknown): UserError {
  if (cause instanceof UserError) return cause;
  const message = `Cannot write to the data folder ${folder} (${messageOf(cause)}); choose another with --data`;
  return new UserError('unavailable', message, { cause });
}

async function openSqlite(folder: string, create: boolean): Promise<Engine> {
  if (!create && !existsSync(join(folder, DATABASE_FILE))) {
    throw new UserError('not-found', `${folder} holds no Touchline data; name the data folder with --data`);
  }
  const engine = sqliteEngine(join(folder, DATABASE_FILE));
  try {
    prepareFolder(folder);
    await migrate(engine, folder);
    return engine;
  } catch (cause) {
    await engine.close();
    throw unwritable(folder, cause);
  }
}

async function openPostgres(url: string, create: boolean): Promise<{ engine: Engine; place: string }> {
  // Loaded here, so that commands on SQLite start without the driver.
  const [{ databaseLabel }, { PostgresEngine }] = await Promise.all([
    import('./postgres.ts'),
    import('./postgres-engine.ts'),
  ]);
  const [place, engine] = [databaseLabel(url), new PostgresEngine(url)];
  try {
    const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(engine.db);
    const encoding = rows[0]?.server_encoding;
    if (encoding !== 'UTF8') throw new Error(`its encoding is ${encoding}, and must be UTF8`);
    if (!create && (await schemaVersion(engine.db, engine.type, place)) === 0) {
      throw new UserError('not-found', `${place} holds no Touchline data; check --database`);
    }
    await migrate(engine, place);
    return { engine, place };
  } catch (cause) {
    await engine.close();
    if (cause instanceof UserError && cause.kind !== 'unavailable') throw cause;
    throw new UserError('unavailable', `Cannot use ${place} (${messageOf(cause)}); check --database`);
  }
}

function bucketOf({
  data,
  storage: url,
  storageRegion,
  storageKeyId: keyId,
  storageSecret: secret,
}: StoreLocation): Bucket | undefined {
  if (url === undefined) return undefined;
  if (keyId && secret) return new Bucket(data, { url, region: storageRegion ?? 'us-east-1', keyId, secret });
  throw new UserError(
    'invalid',
    '--storage needs TOUCHLINE_STORAGE_KEY_ID and TOUCHLINE_STORAGE_SECRET, or their options',
  );
}

/** The database, and the files beside it. Any number of processes may have it open. */
export class Store {
  readonly folder: string;
  /** Where the database is, for messages. */
  readonly place: string;
  readonly db: Db;
  readonly type: Engine['type'];
  /** The home of uploads and snapshots, if that is not the folder. */
  readonly bucket: Bucket | undefined;
  readonly #location: StoreLocation;
  readonly #engine: Engine;

  private constructor(location: StoreLocation, engine: Engine, place: string) {
    this.folder = location.data;
    this.place = place;
    this.db = engine.db;
    this.type = engine.type;
    this.bucket = bucketOf(location);
    this.#location = location;
    this.#engine = engine;
  }

  /** With `create: false`, a place without Touchline's data is an error, and is left as it is. */
  static async open(where: string | StoreLocation, { create = true }: { create?: boolean } = {}): Promise<Store> {
    const { data, database, storage, storageRegion, storageKeyId, storageSecret }: StoreLocation =
      typeof where === 'string' ? { data: where } : where;
    const location = { data: resolve(data), database, storage, storageRegion, storageKeyId, storageSecret };
    const bucket = bucketOf(location);
    if (create) await bucket?.prepare();
    if (database === undefined) return new Store(location, await openSqlite(location.data, create), location.data);
    const { engine, place } = await openPostgres(database, create);
    try {
      if (create) prepareFolder(location.data);
    } catch (cause) {
      await engine.close();
      throw unwritable(location.data, cause);
    }
    return new Store(location, engine, place);
  }

  /** What another thread opens it by. */
  get location(): StoreLocation {
    return this.#location;
  }

  /** Everything read inside comes from one moment: one cut of the log. Writers are not held up. */
  read<T>(work: Work<T>): Promise<T> {
    return this.#engine.read(work);
  }

  /** All or nothing, and on disk when it resolves. No other write runs meanwhile, in any process. */
  write<T>(work: Work<T>): Promise<T> {
    return this.#engine.write(work);
  }

  /** A write that raises a project's head before it touches the project. Those of different projects may overlap. */
  append<T>(work: Work<T>): Promise<T> {
    return this.#engine.append(work);
  }

  /**
   * Runs a job, unless one of that name is running: then it gives false. On PostgreSQL that holds across processes, and
   * `lost` aborts if the database has let go of the lock.
   */
  alone(name: string, work: (lost: AbortSignal) => Promise<void>): Promise<boolean> {
    return this.#engine.alone(name, work);
  }

  isRunning(name: string): Promise<boolean> {
    return this.#engine.isRunning(name);
  }

  close(): Promise<void> {
    return this.#engine.close();
  }
}

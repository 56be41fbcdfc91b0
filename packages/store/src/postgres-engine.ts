import { Kysely, sql } from 'kysely';
import type pg from 'pg';
import type { Engine, Work } from './engine.ts';
import { connectAlone, postgresDialect } from './postgres.ts';
import type { Db, Tables } from './tables.ts';

const WRITE_LOCK = sql.raw(`hashtextextended('touchline:write', 0)`);
const JOB_PREFIX = 'touchline:job:';

interface LockSession {
  client: Promise<pg.Client>;
  lost: AbortController;
}

/** Writers take turns under one advisory lock, as they do under SQLite's, so the same code is right on both. */
export class PostgresEngine implements Engine {
  readonly type = 'postgres';
  readonly db: Db;
  readonly #url: string;
  /** Pools apart, so that a transaction which asks something of `db` never waits for its own kind's connections. */
  readonly #readers: Db;
  readonly #writers: Db;
  readonly #running = new Set<string>();
  #turn: Promise<unknown> = Promise.resolve();
  #locks: LockSession | undefined;
  #lockTurn: Promise<unknown> = Promise.resolve();

  constructor(url: string) {
    const pool = (): Db => new Kysely<Tables>({ dialect: postgresDialect(url) });
    this.#url = url;
    this.db = pool();
    this.#readers = pool();
    this.#writers = pool();
  }

  read<T>(work: Work<T>): Promise<T> {
    return this.#readers.transaction().setAccessMode('read only').execute(work);
  }

  write<T>(work: Work<T>): Promise<T> {
    // Waiting here holds no connection.
    const result = this.#turn.then(() => this.#under('pg_advisory_xact_lock', work));
    this.#turn = result.catch(() => undefined);
    return result;
  }

  append<T>(work: Work<T>): Promise<T> {
    return this.#under('pg_advisory_xact_lock_shared', work);
  }

  /** The lock is a session's, so it ends with the process that holds it. */
  async alone(name: string, work: (lost: AbortSignal) => Promise<void>): Promise<boolean> {
    // A session gets a lock that it holds already.
    if (this.#running.has(name)) return false;
    this.#running.add(name);
    const session = this.#lockSession();
    try {
      if (!(await this.#lock(session, 'pg_try_advisory_lock', name))) return false;
      await work(session.lost.signal).finally(() => this.#lock(session, 'pg_advisory_unlock', name).catch(() => false));
      return true;
    } finally {
      this.#running.delete(name);
    }
  }

  async isRunning(name: string): Promise<boolean> {
    const holders = sql`
      select 1 from pg_locks join pg_database on pg_database.oid = database
      where datname = current_database() and locktype = 'advisory' and objsubid = 1 and granted
        and (classid::bigint << 32 | objid::bigint) = hashtextextended(${JOB_PREFIX + name}, 0)`;
    return (await holders.execute(this.db)).rows.length > 0;
  }

  async close(): Promise<void> {
    const locks = this.#locks?.client.then((client) => client.end());
    await Promise.allSettled([locks, ...[this.db, this.#readers, this.#writers].map((pool) => pool.destroy())]);
  }

  #under<T>(lock: string, work: Work<T>): Promise<T> {
    return this.#writers.transaction().execute(async (db) => {
      await sql`select ${sql.raw(lock)}(${WRITE_LOCK})`.execute(db);
      return work(db);
    });
  }

  #lockSession(): LockSession {
    if (this.#locks && !this.#locks.lost.signal.aborted) return this.#locks;
    const lost = new AbortController();
    const client = connectAlone(this.#url, () => lost.abort());
    client.catch(() => lost.abort());
    this.#locks = { client, lost };
    return this.#locks;
  }

  /** A connection takes one statement at a time. */
  #lock({ client }: LockSession, action: string, name: string): Promise<boolean> {
    const statement = `select ${action}(hashtextextended($1, 0)) as done`;
    const result = this.#lockTurn.then(async () => (await client).query(statement, [JOB_PREFIX + name]));
    this.#lockTurn = result.catch(() => undefined);
    return result.then(({ rows }) => rows[0].done);
  }
}

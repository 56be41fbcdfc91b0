import { DatabaseSync, type SQLInputValue, type StatementSync } from 'node:sqlite';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from 'kysely';

/** How long to wait for another process's write, such as a large import. */
const LOCK_WAIT_MS = 120_000;
const CACHED_STATEMENTS = 200;
const IDLE_CONNECTIONS = 4;
/** At most, for a connection. With SQLite's own 2 MB, a large import writes the pages of its indexes many times over. */
const CACHE_KB = 32_000;
const SQLITE_BUSY = 5;

function isBusy(error: unknown): boolean {
  return error instanceof Error && 'errcode' in error && (Number(error.errcode) & 0xff) === SQLITE_BUSY;
}

/** SQLite's own busy timeout would sleep on the thread that serves editors. */
async function whenUnlocked<T>(attempt: () => T): Promise<T> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (let pause = 1; ; pause = Math.min(pause * 2, 25)) {
    try {
      return attempt();
    } catch (error) {
      if (!isBusy(error) || Date.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}

function bindable(value: unknown): SQLInputValue {
  if (typeof value === 'boolean') return Number(value);
  // node:sqlite would store a Date as NULL.
  if (value instanceof Date) return value.toISOString();
  return (value ?? null) as SQLInputValue;
}

class Connection implements DatabaseConnection {
  readonly database: DatabaseSync;
  readonly #statements = new Map<string, { statement: StatementSync; reads: boolean }>();

  constructor(path: string) {
    this.database = new DatabaseSync(path);
  }

  executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    return whenUnlocked(() => {
      const { statement, reads } = this.#prepare(sql);
      const values = parameters.map(bindable);
      if (reads) return { rows: statement.all(...values) as R[] };
      return { rows: [], numAffectedRows: BigInt(statement.run(...values).changes) };
    });
  }

  streamQuery(): never {
    throw new Error('Queries are paged, not streamed');
  }

  #prepare(sql: string): { statement: StatementSync; reads: boolean } {
    let prepared = this.#statements.get(sql);
    if (!prepared) {
      const statement = this.database.prepare(sql);
      prepared = { statement, reads: statement.columns().length > 0 };
      if (this.#statements.size >= CACHED_STATEMENTS) this.#statements.clear();
      this.#statements.set(sql, prepared);
    }
    return prepared;
  }
}

/** A pool, so that reads go on while a write waits for its turn. */
class PoolDriver implements Driver {
  readonly #path: string;
  readonly #idle: Connection[] = [];
  #closed = false;

  constructor(path: string) {
    this.#path = path;
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    const idle = this.#idle.pop();
    if (idle) return idle;
    const connection = new Connection(this.#path);
    // FULL makes a commit wait for the disk. A receipt promises no less; macOS needs fullfsync for the same.
    const pragmas = `pragma journal_mode = wal; pragma synchronous = full; pragma fullfsync = on;
      pragma foreign_keys = on; pragma cache_size = -${CACHE_KB}`;
    await whenUnlocked(() => connection.database.exec(pragmas)).catch((error: unknown) => {
      connection.database.close();
      throw error;
    });
    return connection;
  }

  async beginTransaction(connection: Connection, { accessMode }: TransactionSettings): Promise<void> {
    // A writer takes the lock at once: one that upgrades from reading can fail half-way.
    await connection.executeQuery(CompiledQuery.raw(accessMode === 'read only' ? 'begin' : 'begin immediate'));
  }

  async commitTransaction(connection: Connection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('commit'));
  }

  async rollbackTransaction({ database }: Connection): Promise<void> {
    // After a full disk SQLite has rolled back by itself, and a second try would hide the cause.
    if (database.isTransaction) database.exec('rollback');
  }

  async releaseConnection(connection: Connection): Promise<void> {
    const reusable = !this.#closed && !connection.database.isTransaction && this.#idle.length < IDLE_CONNECTIONS;
    if (reusable) this.#idle.push(connection);
    else connection.database.close();
  }

  async destroy(): Promise<void> {
    this.#closed = true;
    for (const { database } of this.#idle.splice(0)) database.close();
  }
}

class PooledAdapter extends SqliteAdapter {
  override get supportsMultipleConnections(): boolean {
    return true;
  }
}

export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => new PoolDriver(path),
    createAdapter: () => new PooledAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

import { messageOf, UserError } from '@touchline/model';
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
  type TransactionSettings,
} from 'kysely';
import pg from 'pg';

const CONNECTIONS = 5;
const CONNECT_WAIT_MS = 10_000;

/**
 * A receipt promises the disk, whatever the database's default. Keep-alives make it notice within half a minute that a
 * machine has gone, and free the locks that it held.
 */
const SESSION = `
  select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off';
  set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3; set jit = off`;

/* PostgreSQL's text cannot hold NUL. Two characters stand for it, and two for the first of those, in the same order. */
const [NUL, MARK] = ['\u0000', '\u0001'];
const [FOR_NUL, FOR_MARK] = [`${MARK}\u0001`, `${MARK}\u0002`];
const PAIR = new RegExp(`${FOR_NUL}|${FOR_MARK}`, 'g');

function bindable(value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll(MARK, FOR_MARK).replaceAll(NUL, FOR_NUL) : value;
}

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.TEXT, (text) => text.replace(PAIR, (pair) => (pair === FOR_NUL ? NUL : MARK)));

/** The address as messages may show it: without the user, the password and the parameters. */
export function databaseLabel(url: string): string {
  const parsed = URL.parse(url);
  // An unescaped "/", "?" or "#" in a password leaves the rest of it where the host and the path would be.
  if (parsed && /^postgres(ql)?:$/.test(parsed.protocol) && !`${parsed.pathname}${parsed.hash}`.includes('@')) {
    if (!/^\?[^=]*@/.test(parsed.search)) return `postgres://${parsed.host}${parsed.pathname}`;
  }
  throw new UserError(
    'invalid',
    '--database: give an address such as postgres://USER:PASSWORD@HOST:5432/NAME, with the password URL-encoded',
  );
}

/** Refusals of a statement are our mistakes. Anything else is the database being away, full or busy, and may pass. */
function passing(cause: unknown): unknown {
  if (cause instanceof pg.DatabaseError && !/^(08|25006|28|3D|53|57|58)/.test(cause.code ?? '')) return cause;
  // Not the cause itself, which may carry the client and so the password.
  // Nor the system's message, which names the host: anyone may be shown this.
  const system = !(cause instanceof pg.DatabaseError) && cause instanceof Error && 'code' in cause;
  const why = system ? String(cause.code) : messageOf(cause);
  const plain = why.replace(/^SASL: .* password must be a .*/, 'it asks for a password, and the address has none');
  return new UserError('unavailable', `PostgreSQL is not available: ${plain}`);
}

function settingsOf(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'touchline',
    connectionTimeoutMillis: CONNECT_WAIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    types,
  };
}

/** A connection outside any pool. `onLost` hears of its end. */
export async function connectAlone(url: string, onLost: () => void): Promise<pg.Client> {
  const client = new pg.Client(settingsOf(url)).on('error', onLost).on('end', onLost);
  try {
    await client.connect();
    await client.query(SESSION);
    return client;
  } catch (error) {
    void client.end().catch(onLost);
    throw passing(error);
  }
}

class Connection implements DatabaseConnection {
  readonly client: pg.PoolClient;
  broken = false;

  constructor(client: pg.PoolClient) {
    this.client = client;
    client.on('error', () => {
      this.broken = true;
    });
  }

  async executeQuery<R>({ sql, parameters }: CompiledQuery): Promise<QueryResult<R>> {
    const { rows, rowCount } = await this.run(sql, parameters.map(bindable));
    return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
  }

  run(sql: string, values?: unknown[]): Promise<pg.QueryResult> {
    return this.client.query(sql, values).catch((error: unknown) => {
      const told = passing(error);
      this.broken ||= told !== error;
      throw told;
    });
  }

  streamQuery(): never {
    throw new Error('Queries are paged, not streamed');
  }
}

class PoolDriver implements Driver {
  readonly #pool: pg.Pool;
  readonly #connections = new WeakMap<pg.PoolClient, Connection>();

  constructor(url: string) {
    this.#pool = new pg.Pool({ ...settingsOf(url), max: CONNECTIONS, allowExitOnIdle: true });
    // The pool drops an idle connection that breaks. Whoever asks next learns whether the database is back.
    this.#pool.on('error', () => undefined);
  }

  async init(): Promise<void> {}

  async acquireConnection(): Promise<Connection> {
    const client = await this.#pool.connect().catch((error: unknown) => Promise.reject(passing(error)));
    const known = this.#connections.get(client);
    if (known) return known;
    const connection = new Connection(client);
    this.#connections.set(client, connection);
    await connection.run(SESSION).catch((error: unknown) => {
      client.release(true);
      throw error;
    });
    return connection;
  }

  async beginTransaction(connection: Connection, { accessMode }: TransactionSettings): Promise<void> {
    // A writer must see what was committed while it waited for its lock.
    const mode = accessMode === 'read only' ? 'repeatable read, read only' : 'read committed';
    await connection.run(`begin isolation level ${mode}`);
  }

  async commitTransaction(connection: Connection): Promise<void> {
    // After a failed statement, "commit" rolls back and reports no error.
    const { command } = await connection.run('commit');
    if (command !== 'COMMIT') throw new Error('The transaction was rolled back, since one of its statements failed');
  }

  async rollbackTransaction(connection: Connection): Promise<void> {
    // Closing the connection rolls back too, and a second error would hide the cause.
    await connection.run('rollback').catch(() => {
      connection.broken = true;
    });
  }

  async releaseConnection({ client, broken }: Connection): Promise<void> {
    client.release(broken);
  }

  destroy(): Promise<void> {
    return this.#pool.end();
  }
}

export function postgresDialect(url: string): Dialect {
  return {
    createDriver: () => new PoolDriver(url),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}

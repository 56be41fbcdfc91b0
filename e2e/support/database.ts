import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import pg from 'pg';
import type { Site } from './server.ts';
import { query } from './services.ts';

/* Going behind a site's back, on whichever database it has. */

type Undo = () => Promise<unknown>;

const sqliteOf = ({ data }: Site): DatabaseSync => new DatabaseSync(join(data, 'touchline.db'), { timeout: 10_000 });

/** Runs one statement, with `$1` for its value if it has one. */
export async function inDatabase(site: Site, statement: string, ...values: (string | Uint8Array)[]) {
  if (site.database) return query(site.database, statement, values);
  using database = sqliteOf(site);
  return database.prepare(statement.replace('$1', '?')).all(...values);
}

/** Makes some writes fail until the returned function is called. By default every append to the log, as a full disk would. */
export async function breakWrites(
  site: Site,
  { action = 'insert', table = 'updates', when = 'true' } = {},
): Promise<Undo> {
  const name = `broken_${action}_${table}`;
  const trigger = `create trigger ${name} before ${action} on ${table} for each row when (${when})`;
  if (!site.database) {
    await inDatabase(site, `${trigger} begin select raise(abort, 'disk is full'); end`);
    return () => inDatabase(site, `drop trigger ${name}`);
  }
  const fail = `create function ${name}() returns trigger language plpgsql as $$ begin raise 'disk is full'; end $$`;
  await query(site.database, `${fail}; ${trigger} execute function ${name}()`);
  return () => inDatabase(site, `drop function ${name} cascade`);
}

/** Holds the write lock, as a long import would, until the returned function is called. */
export async function holdWrites(site: Site): Promise<Undo> {
  if (!site.database) {
    const database = sqliteOf(site);
    database.exec('begin immediate');
    return async () => database.close();
  }
  const client = new pg.Client(site.database);
  await client.connect();
  await client.query(`select pg_advisory_lock(hashtextextended('touchline:write', 0))`);
  return () => client.end();
}

import { sql } from 'kysely';
import type { Engine } from './engine.ts';
import type { Db } from './tables.ts';

/* Every row of one database into another of the same schema, whichever kind each is. */

export type Row = Record<string, unknown>;

/** A transaction, and the kind of database that it is on. */
export type Side = Pick<Engine, 'db' | 'type'>;

/** Rows at a time. One of these may hold a whole match. */
const PAGE_ROWS: Record<string, number> = { documents: 10, samples: 100 };
const USUAL_PAGE_ROWS = 500;
/** Rows that refer to others of their own table go in a second pass. */
const PASSES: Record<string, string[]> = { comments: ['reply_to is null', 'reply_to is not null'] };

/** Each after those that it refers to. */
async function tablesOf(sides: readonly Side[]): Promise<string[]> {
  const sqlite = sides.find(({ type }) => type === 'sqlite');
  if (!sqlite) throw new Error('One side of a copy must be SQLite');
  const { rows } = await sql<{ name: string; parent: string | null }>`
    select name, keys."table" as parent from sqlite_master left join pragma_foreign_key_list(name) as keys
    where type = 'table' and name not like 'sqlite%'`.execute(sqlite.db);
  const ordered = new Set<string>();
  const add = (table: string): void => {
    for (const { name, parent } of rows) if (name === table && parent !== null && parent !== table) add(parent);
    ordered.add(table);
  };
  for (const { name } of rows) add(name);
  return [...ordered];
}

async function* sqlitePages(db: Db, table: string, which: string, size: number): AsyncGenerator<Row[]> {
  for (let after: unknown = 0; ; ) {
    const page = sql<Row>`select rowid as _row, * from ${sql.table(table)} where ${sql.raw(which)} and rowid > ${after} order by rowid limit ${size}`;
    const { rows } = await page.execute(db);
    if (rows.length === 0) return;
    after = rows.at(-1)?._row;
    yield rows.map(({ _row, ...row }) => row);
  }
}

async function* postgresPages(db: Db, table: string, which: string, size: number): AsyncGenerator<Row[]> {
  await sql`declare copying cursor for select * from ${sql.table(table)} where ${sql.raw(which)}`.execute(db);
  for (;;) {
    const { rows } = await sql<Row>`fetch ${sql.lit(size)} from copying`.execute(db);
    if (rows.length === 0) break;
    yield rows;
  }
  await sql`close copying`.execute(db);
}

async function insertRows(db: Db, table: string, rows: readonly Row[]): Promise<void> {
  const columns = Object.keys(rows[0] ?? {});
  const values = rows.map((row) => sql`(${sql.join(columns.map((column) => row[column]))})`);
  const names = sql.join(columns.map((column) => sql.id(column)));
  await sql`insert into ${sql.table(table)} (${names}) values ${sql.join(values)}`.execute(db);
}

/** Replaces all that `to` holds. `change` may alter each row on its way. */
export async function copyRows(from: Side, to: Side, change?: (table: string, row: Row) => void): Promise<void> {
  const tables = await tablesOf([from, to]);
  const pagesOf = from.type === 'sqlite' ? sqlitePages : postgresPages;
  for (const table of tables.toReversed()) await sql`delete from ${sql.table(table)}`.execute(to.db);
  for (const table of tables) {
    for (const which of PASSES[table] ?? ['true']) {
      for await (const rows of pagesOf(from.db, table, which, PAGE_ROWS[table] ?? USUAL_PAGE_ROWS)) {
        for (const row of rows) change?.(table, row);
        await insertRows(to.db, table, rows);
      }
    }
  }
  // Without fresh statistics, its first plans would be those for empty tables.
  if (to.type === 'postgres') await sql`analyze ${sql.join(tables.map((table) => sql.table(table)))}`.execute(to.db);
}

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
/** A reply refers to an earlier comment. */
const ORDER: Record<string, string> = { comments: 'order by seq' };

/** In the order of their creation, in which each refers only to earlier ones. */
async function tablesOf(sides: readonly Side[]): Promise<string[]> {
  const sqlite = sides.find(({ type }) => type === 'sqlite');
  if (!sqlite) throw new Error('One side of a copy must be SQLite');
  const tables = sql<{ name: string }>`
    select name from sqlite_master where type = 'table' and name not like 'sqlite%' order by rowid`;
  return (await tables.execute(sqlite.db)).rows.map(({ name }) => name);
}

async function* sqlitePages(db: Db, table: string, size: number): AsyncGenerator<Row[]> {
  for (let after: unknown = 0; ; ) {
    const page = sql<Row>`select rowid as _row, * from ${sql.table(table)} where rowid > ${after} order by rowid limit ${size}`;
    const { rows } = await page.execute(db);
    if (rows.length === 0) return;
    after = rows.at(-1)?._row;
    yield rows.map(({ _row, ...row }) => row);
  }
}

async function* postgresPages(db: Db, table: string, size: number): AsyncGenerator<Row[]> {
  await sql`declare copying cursor for select * from ${sql.table(table)} ${sql.raw(ORDER[table] ?? '')}`.execute(db);
  for (;;) {
    const { rows } = await sql<Row>`fetch ${sql.lit(size)} from copying`.execute(db);
    if (rows.length === 0) break;
    yield rows;
  }
  await sql`close copying`.execute(db);
}

/** Replaces all that `to` holds. `change` may alter each row on its way. */
export async function copyRows(from: Side, to: Side, change?: (table: string, row: Row) => void): Promise<void> {
  const tables = await tablesOf([from, to]);
  const pagesOf = from.type === 'sqlite' ? sqlitePages : postgresPages;
  for (const table of tables.toReversed()) await sql`delete from ${sql.table(table)}`.execute(to.db);
  for (const table of tables) {
    for await (const rows of pagesOf(from.db, table, PAGE_ROWS[table] ?? USUAL_PAGE_ROWS)) {
      for (const row of rows) change?.(table, row);
      const columns = Object.keys(rows[0] ?? {});
      const values = rows.map((row) => sql`(${sql.join(columns.map((column) => row[column]))})`);
      const names = sql.join(columns.map((column) => sql.id(column)));
      await sql`insert into ${sql.table(table)} (${names}) values ${sql.join(values)}`.execute(to.db);
    }
  }
  // Without fresh statistics, its first plans would be those for empty tables.
  if (to.type === 'postgres') await sql`analyze ${sql.join(tables.map((table) => sql.table(table)))}`.execute(to.db);
}

import { UserError } from '@touchline/model';
import { sql } from 'kysely';
import type { Engine } from '../engine.ts';
import { readSetting, writeSetting } from '../settings.ts';
import type { Db } from '../tables.ts';
import { start } from './001-start.ts';
import { anchors } from './002-anchors.ts';
import { sampleIndex } from './003-sample-index.ts';
import { people } from './004-people.ts';
import { passes } from './005-passes.ts';
import { workflow } from './006-workflow.ts';
import { snapshots } from './007-snapshots.ts';
import { importSteps } from './008-import-steps.ts';
import { scripts } from './009-scripts.ts';
import { scenes } from './010-scenes.ts';
import { formerNames } from './011-former-names.ts';
import { inPostgres, POSTGRES_ONLY } from './postgres.ts';

/** Never change one that has been released: add the next. The schema's version is how many have run. */
const MIGRATIONS: readonly string[] = [
  start,
  anchors,
  sampleIndex,
  people,
  passes,
  workflow,
  snapshots,
  importSteps,
  scripts,
  scenes,
  formerNames,
];

function statementsOf(script: string): string[] {
  return script
    .replace(/--.*$/gm, '')
    .split(';')
    .filter((statement) => statement.trim() !== '');
}

/** 0 for a database that Touchline has not used. Refuses one from a newer version. */
export async function schemaVersion(db: Db, type: Engine['type'], place: string): Promise<number> {
  const settings =
    type === 'sqlite'
      ? sql`select 1 from sqlite_master where name = 'settings'`
      : sql`select 1 from pg_tables where tablename = 'settings' and schemaname = current_schema()`;
  const version = (await settings.execute(db)).rows.length > 0 ? Number(await readSetting(db, 'schema')) : 0;
  if (version <= MIGRATIONS.length) return version;
  if (Number.isNaN(version))
    throw new UserError('conflict', `${place} holds another program’s tables; use an empty database`);
  throw new UserError(
    'conflict',
    `${place} was written by a newer Touchline (schema ${version}; this one reads up to ${MIGRATIONS.length}); upgrade Touchline`,
  );
}

function stepTo(version: number, type: Engine['type']): string[] {
  const statements = statementsOf(MIGRATIONS[version - 1] ?? '');
  if (type === 'sqlite') return statements;
  return [...statements, ...statementsOf(POSTGRES_ONLY[version] ?? '')].map(inPostgres);
}

/** All or nothing, and safe when two processes start at once. */
export async function migrate(engine: Engine, place: string): Promise<void> {
  const { type } = engine;
  if ((await schemaVersion(engine.db, type, place)) === MIGRATIONS.length) return;
  await engine.write(async (db) => {
    for (let version = await schemaVersion(db, type, place); version < MIGRATIONS.length; version++) {
      for (const statement of stepTo(version + 1, type)) await sql.raw(statement).execute(db);
    }
    await writeSetting(db, 'schema', String(MIGRATIONS.length));
  });
}

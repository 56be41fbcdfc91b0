import { UserError } from '@touchline/model';
import { sql } from 'kysely';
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
];

function statementsOf(script: string): string[] {
  return script
    .replace(/--.*$/gm, '')
    .split(';')
    .filter((statement) => statement.trim() !== '');
}

async function versionOf(db: Db, place: string): Promise<number> {
  const tables = await db.introspection.getTables();
  const version = tables.some(({ name }) => name === 'settings') ? Number(await readSetting(db, 'schema')) : 0;
  if (version <= MIGRATIONS.length) return version;
  throw new UserError(
    'conflict',
    `${place} was written by a newer Touchline (schema ${version}; this one reads up to ${MIGRATIONS.length}); upgrade Touchline`,
  );
}

/** All or nothing, and safe when two processes start at once. */
export async function migrate(db: Db, place: string): Promise<void> {
  if ((await versionOf(db, place)) === MIGRATIONS.length) return;
  await db.transaction().execute(async (tx) => {
    for (const script of MIGRATIONS.slice(await versionOf(tx, place))) {
      for (const statement of statementsOf(script)) await sql.raw(statement).execute(tx);
    }
    await writeSetting(tx, 'schema', String(MIGRATIONS.length));
  });
}

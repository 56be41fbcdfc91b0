import { existsSync, globSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where Debian keeps PostgreSQL's programs and nginx, and where `.ci/programs` puts what Debian lacks. */
const BESIDES = [
  ...globSync('/usr/lib/postgresql/*/bin'),
  '/usr/sbin',
  join(import.meta.dirname, '../../../toolchain/programs/bin'),
];

/** A program that the demo's making or a test needs, if the system has it. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...BESIDES];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

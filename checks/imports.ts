import { globSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';

/* Imports run one way. docs/architecture.md has the same table, with each package's job. */

const BELOW_DATASETS = ['geometry', 'model', 'formats', 'quality', 'media', 'document', 'store'];
const PURE = ['geometry', 'model', 'formats', 'quality', 'media', 'document'];

export const MAY_IMPORT: Record<string, readonly string[]> = {
  'packages/geometry': [],
  'packages/model': ['geometry'],
  'packages/formats': ['model', 'geometry'],
  'packages/quality': ['model', 'geometry'],
  'packages/media': ['model'],
  'packages/document': ['model'],
  'packages/store': ['model'],
  'packages/datasets': BELOW_DATASETS,
  'packages/client': ['model', 'document', 'formats'],
  'apps/server': ['datasets', ...BELOW_DATASETS],
  'apps/snapshot': ['datasets', ...BELOW_DATASETS],
  'apps/web': ['client', ...PURE],
  'apps/cli': ['server', 'snapshot', 'datasets', ...BELOW_DATASETS],
};

const RUN_IN_BROWSERS = [...PURE, 'client', 'web'];
const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*['"]([^'"\s]+)['"]/g;

/** What is wrong with the imports of one source file, given by its path from the root. */
export function importProblems(file: string, source: string): string[] {
  const [area, name = ''] = file.split('/');
  const own = `${area}/${name}`;
  const allowed = MAY_IMPORT[own];
  if (!allowed) return [`${file}: ${own} has no row in the import table`];
  const problemWith = (target: string): string | undefined => {
    const workspace = /^@touchline\/([^/]+)/.exec(target)?.[1];
    if (workspace !== undefined) return allowed.includes(workspace) ? undefined : `${own} may not import it`;
    if (isBuiltin(target)) return RUN_IN_BROWSERS.includes(name) ? `${own} runs in browsers` : undefined;
    const leaves = target.startsWith('.') && !posix.join(posix.dirname(file), target).startsWith(`${own}/`);
    return leaves ? `it is outside ${own}` : undefined;
  };
  return Array.from(source.matchAll(IMPORT), ([, target = '']) => [target, problemWith(target)])
    .filter(([, problem]) => problem !== undefined)
    .map(([target, problem]) => `${file} imports ${target}, but ${problem}`);
}

if (import.meta.main) {
  const files = globSync('{apps,packages}/*/src/**/*.{ts,tsx,mts}')
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => !/\.(test|fixture)\.tsx?$/.test(file));
  const problems = files.flatMap((file) => importProblems(file, readFileSync(file, 'utf8')));
  console.log(problems.length > 0 ? problems.join('\n') : `${files.length} files follow the import rules`);
  process.exitCode = problems.length > 0 || files.length === 0 ? 1 : 0;
}

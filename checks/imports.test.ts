import { expect, test } from 'vitest';
import { importProblems } from './imports.ts';

test.each([
  ['packages/model/src/a.ts', "import { x } from '@touchline/store';", 'may not import it'],
  ['apps/web/src/a.tsx', "const x = await import('@touchline/datasets');", 'may not import it'],
  ['apps/server/src/a.ts', "export * from '@touchline/snapshot/deep';", 'may not import it'],
  ['packages/formats/src/a.ts', "import 'node:fs';", 'runs in browsers'],
  ['packages/formats/src/a.ts', "import type { X } from '../../store/src/index.ts';", 'outside packages/formats'],
  ['packages/new/src/a.ts', '', 'has no row'],
])('%s: %s', (file, source, problem) => {
  expect(importProblems(file, source)).toEqual([expect.stringContaining(problem)]);
});

test('imports down the table, of libraries and within a package are fine', () => {
  const source =
    "import a from '@touchline/model';\nimport b from 'kysely';\nimport c from 'node:fs';\nimport d from '../d.ts';";
  expect(importProblems('packages/store/src/deep/a.ts', source)).toEqual([]);
});

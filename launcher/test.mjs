import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './toolchain.mjs';

/** Tests start the command some thousand times. */
const NODE_COMPILE_CACHE = join(ROOT, 'node_modules', '.cache', 'node');
const RESULTS = join(ROOT, 'test-results');
const [VITEST, PLAYWRIGHT] = [join(RESULTS, 'vitest.json'), join(RESULTS, 'playwright.json')];

/**
 * A step without a report counts as one test.
 * @typedef {{ name: string, args: string[], report?: string, count?: (report: any) => number[] }} Step
 * @type {Step[]}
 */
const STEPS = [
  { name: 'Lint', args: ['exec', 'biome', 'ci', '--error-on-warnings', '.'] },
  { name: 'Import rules', args: ['exec', 'node', 'checks/imports.ts'] },
  { name: 'Types', args: ['exec', 'turbo', 'run', 'typecheck', 'typecheck:root', '--output-logs=errors-only'] },
  {
    name: 'Unit and system tests',
    args: ['exec', 'vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${VITEST}`],
    report: VITEST,
    count: (report) => [report.numPassedTests, report.numFailedTests],
  },
  {
    name: 'Browser tests',
    args: ['--filter', '@touchline/e2e', 'exec', 'playwright', 'test', '--reporter=list,json'],
    report: PLAYWRIGHT,
    count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
  },
];

/** Runs every step, whatever fails, and ends with one plain line. @param {NodeJS.ProcessEnv} env @returns {boolean} */
export function test(env) {
  rmSync(RESULTS, { recursive: true, force: true });
  mkdirSync(RESULTS);
  let [passed, failed] = [0, 0];
  for (const { name, args, report, count } of STEPS) {
    console.log(`\n== ${name}`);
    const options = { cwd: ROOT, env: { ...env, NODE_COMPILE_CACHE, PLAYWRIGHT_JSON_OUTPUT_FILE: PLAYWRIGHT } };
    const ok = spawnSync('pnpm', args, { ...options, stdio: ['ignore', 1, 2] }).status === 0;
    const [good = 0, bad = 0] =
      report && count && existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : [Number(ok)];
    passed += good;
    failed += ok ? bad : Math.max(bad, 1);
  }
  console.log(`\n${passed} passed, ${failed} failed`);
  return failed === 0;
}

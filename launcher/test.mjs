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
 */

/** @param {string} name @param {string[]} args @returns {Step} */
function vitest(name, ...args) {
  return {
    name,
    args: ['exec', 'vitest', 'run', ...args, '--reporter=default', '--reporter=json', `--outputFile.json=${VITEST}`],
    report: VITEST,
    count: (report) => [report.numPassedTests, report.numFailedTests],
  };
}

/** @param {string} name @param {string[]} args @returns {Step} */
function playwright(name, ...args) {
  return {
    name,
    args: ['--filter', '@touchline/e2e', 'exec', 'playwright', 'test', ...args, '--reporter=list,json'],
    report: PLAYWRIGHT,
    count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
  };
}

/** @type {Record<'test' | 'test:cluster', Step[]>} */
const STEPS = {
  test: [
    { name: 'Lint', args: ['exec', 'biome', 'ci', '--error-on-warnings', '.'] },
    { name: 'Import rules', args: ['exec', 'node', 'checks/imports.ts'] },
    { name: 'Types', args: ['exec', 'turbo', 'run', 'typecheck', 'typecheck:root', '--output-logs=errors-only'] },
    vitest('Unit and system tests'),
    playwright('Browser tests'),
  ],
  'test:cluster': [
    vitest('Several servers, and faults', '-c', 'e2e/cluster/vitest.config.ts'),
    playwright('The compose file behind nginx', '-c', 'cluster/playwright.config.ts'),
  ],
};

/**
 * Runs every step, whatever fails, and ends with one plain line.
 * @param {NodeJS.ProcessEnv} env @param {keyof typeof STEPS} task @returns {boolean}
 */
export function test(env, task) {
  rmSync(RESULTS, { recursive: true, force: true });
  mkdirSync(RESULTS);
  let [passed, failed] = [0, 0];
  for (const { name, args, report, count } of STEPS[task]) {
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

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT } from './toolchain.mjs';

const DIST = join(ROOT, 'dist');

/** Where each thing that is built goes in `dist`, which is all that the command needs at run time. */
const PARTS = {
  'apps/cli/dist': '.',
  'apps/cli/demo/match.json': 'demo/match.json',
  'apps/cli/demo/match.mp4': 'demo/match.mp4',
  'apps/web/out': 'web',
  'packages/client/dist': 'client',
  'packages/client/src/sdk/public.d.mts': 'client/sdk.d.mts',
};

/** Shows its output only if it fails. @param {NodeJS.ProcessEnv} env @param {string[]} args @returns {void} */
function pnpmQuietly(env, args) {
  const { status, stdout, stderr, error } = spawnSync('pnpm', args, {
    cwd: ROOT,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 1 << 28,
  });
  if (status === 0) return;
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}`);
  fail(`"pnpm ${args.join(' ')}" failed${error ? ` (${error.message})` : '; its output is above'}`);
}

/** @param {string} path @returns {string[]} */
function filesAt(path) {
  const full = join(ROOT, path);
  return statSync(full).isDirectory() ? readdirSync(full).flatMap((name) => filesAt(join(path, name))) : [full];
}

/** Leaves `dist` alone when nothing has changed, because a server may be running from it. @returns {void} */
function assemble() {
  const hash = createHash('sha256');
  for (const file of Object.keys(PARTS).flatMap(filesAt).sort()) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = join(DIST, '.built');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(DIST, { recursive: true, force: true });
  for (const [from, to] of Object.entries(PARTS)) cpSync(join(ROOT, from), join(DIST, to), { recursive: true });
  writeFileSync(stamp, digest);
}

/** Turborepo skips whatever is up to date. @param {NodeJS.ProcessEnv} env @returns {void} */
export function build(env) {
  if (!existsSync(DIST)) console.error('Installing and building (a minute or two, the first time)…');
  // With NODE_ENV=production, pnpm would leave out the build tools.
  pnpmQuietly({ ...env, NODE_ENV: '' }, ['install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
  pnpmQuietly(env, ['exec', 'turbo', 'run', 'build']);
  assemble();
}

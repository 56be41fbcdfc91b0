import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/*
 * Installs Touchline outside the checkout, from `npm pack` and from the last commit's git URL, and does the main job
 * with each. Everything runs on the system's Node, as a user's would.
 */

const ROOT = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'touchline-install-'));
const env = {
  ...process.env,
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
  XDG_CACHE_HOME: join(scratch, 'cache'),
  // Spares a second build of the same sources.
  TURBO_CACHE_DIR: join(ROOT, '.turbo/cache'),
};

const DATASET = {
  labels: { action: { type: 'single_label', labels: ['shot'] } },
  data: [{ id: 'h1', inputs: [{ type: 'video', path: 'h1.mp4' }] }],
};

const SCRIPT = `import { connect } from 'touchline/client';

/** @param {string} url @param {string} token */
export async function tag(url, token) {
  const touchline = await connect({ url, token });
  const match = await touchline.open('cup', 'h1');
  match.addEvent({ head: 'action', label: 'shot', position_ms: 4320 });
  await match.saved();
  // @ts-expect-error: without the package's types this would be allowed.
  match.noSuchMember;
  await touchline.close();
}
`;

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

async function mainJob(folder: string, command: string): Promise<void> {
  writeFileSync(join(folder, 'cup.json'), JSON.stringify(DATASET));
  writeFileSync(join(folder, 'script.mjs'), SCRIPT);
  const strictly = '--noEmit --strict --allowJs --checkJs --module nodenext script.mjs';
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), ...strictly.split(' '));
  run(folder, command, 'import', 'cup.json', '--project', 'cup');
  const token = run(folder, command, ...'token create --user script --project cup --role annotator'.split(' '));
  const server = spawn(command, ['serve', '--port', '0'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
  const ended = once(server, 'exit');
  try {
    const { origin } = new URL(String(await Promise.race([once(server.stdout, 'data'), ended])));
    const page = await (await fetch(`${origin}/edit/`)).text();
    assert.equal((await fetch(origin + /<script src="([^"]+)"/.exec(page)?.[1])).status, 200);
    run(folder, 'node', '-e', 'import("./script.mjs").then(({ tag }) => tag(...process.argv.slice(1)))', origin, token);
    const { data } = JSON.parse(readFileSync(run(folder, command, 'snapshot', 'cup'), 'utf8'));
    assert.deepEqual(data[0].events, [{ head: 'action', label: 'shot', position_ms: 4320 }]);
  } finally {
    server.kill();
    await ended;
  }
}

/** Each installs for a program in `folder`, and returns the command. */
const WAYS: Record<string, (folder: string) => string> = {
  'the tarball from npm pack'(folder) {
    const tarball = run(ROOT, 'npm', 'pack', '--pack-destination', folder).split('\n').at(-1);
    run(folder, 'npm', 'install', '--no-audit', `./${tarball}`);
    return join(folder, 'node_modules/.bin/touchline');
  },
  'a git URL, globally'(folder) {
    const prefix = join(folder, 'global');
    run(folder, 'npm', 'install', '--no-audit', '--global', '--prefix', prefix, `git+${pathToFileURL(ROOT).href}`);
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(join(prefix, 'lib/node_modules/touchline'), join(folder, 'node_modules/touchline'));
    return join(prefix, 'bin/touchline');
  },
};

let failed = 0;
for (const [way, install] of Object.entries(WAYS)) {
  const folder = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(folder, 'package.json'), '{"private": true}');
  try {
    await mainJob(folder, install(folder));
    console.log(`ok    ${way}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${way}\n${error}\n${Object(error).stdout ?? ''}`);
  }
}
rmSync(scratch, { recursive: true, force: true });
console.log(`${Object.keys(WAYS).length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;

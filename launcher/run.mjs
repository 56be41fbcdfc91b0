// What the scripts in package.json run.
import { spawnSync } from 'node:child_process';
import { build } from './build.mjs';
import { dev } from './dev.mjs';
import { shouldPrepare } from './prepare.mjs';
import { test } from './test.mjs';
import { handOver, installToolchain, pinnedNode, ROOT } from './toolchain.mjs';

const [task, ...args] = process.argv.slice(2);
if (task === 'prepare' && !shouldPrepare()) process.exit();
const env = installToolchain();
build(env);

if (task === 'test' || task === 'test:cluster') process.exitCode = test(env, task) ? 0 : 1;
if (task === 'dev') dev(env, args);
if (task === 'bench')
  process.exitCode =
    spawnSync(pinnedNode(), ['bench/run.ts', ...args], { cwd: ROOT, env, stdio: 'inherit' }).status ?? 1;
if (task === 'start') {
  // npm runs scripts at the root, but paths on the command line are the user's.
  const server = handOver(args, process.env.INIT_CWD);
  // npm passes a signal on to the shell between us, and that shell dies without passing it further.
  const shell = process.ppid;
  setInterval(() => process.ppid !== shell && server.kill('SIGTERM'), 250).unref();
}

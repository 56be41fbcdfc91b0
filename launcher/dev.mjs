import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pinnedNode, ROOT } from './toolchain.mjs';

const [WEB_PORT, SERVER_PORT] = ['4680', '4681'];

/**
 * Runs the server from source, restarting it on each change, behind Next.js with hot reload. Ends when either does.
 * @param {NodeJS.ProcessEnv} env @param {string[]} args @returns {void}
 */
export function dev(env, args) {
  const serve = ['serve', '--port', SERVER_PORT, '--public-url', `http://127.0.0.1:${WEB_PORT}`, ...args];
  const next = ['node_modules/next/dist/bin/next', 'dev', '--hostname', '127.0.0.1', '--port', WEB_PORT];
  const children = [
    spawn(pinnedNode(), ['--watch', '--watch-preserve-output', join(ROOT, 'apps/cli/src/main.ts'), ...serve], {
      cwd: env.INIT_CWD,
      env,
      stdio: 'inherit',
    }),
    spawn(pinnedNode(), next, {
      cwd: join(ROOT, 'apps/web'),
      env: { ...env, DEV_SERVER: `http://127.0.0.1:${SERVER_PORT}` },
      stdio: 'inherit',
    }),
  ];
  const stop = () => {
    for (const child of children) child.kill();
  };
  for (const child of children) child.on('exit', stop);
  process.on('SIGINT', stop).on('SIGTERM', stop);
}

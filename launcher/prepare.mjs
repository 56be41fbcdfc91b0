import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './toolchain.mjs';

/**
 * Whether npm's `prepare` step should build: for `npm pack` and an install from git, but not when our own pnpm runs it.
 *
 * `npm install --global` from git first links its temporary clone into the global folder, and later unpacks through that
 * link, which leaves a link to nothing. So the first pass is skipped, and the second puts a real folder in the link's
 * place. This leans on npm's internals; checks/install.ts notices if they change.
 * @returns {boolean}
 */
export function shouldPrepare() {
  const { env } = process;
  if (env.npm_config_user_agent?.startsWith('pnpm') || env.TOUCHLINE_LAUNCHER) return false;
  if (env.npm_config_global !== 'true' || !ROOT.includes('git-clone')) return true;
  if (env._PACOTE_NO_PREPARE_) return false;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const link = join(env.npm_config_global_prefix ?? '', modules, 'touchline');
  if (lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(link) === realpathSync(ROOT)) {
    unlinkSync(link);
    mkdirSync(link);
  }
  return true;
}

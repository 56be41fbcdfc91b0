import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium as driver, type LaunchOptions } from '@playwright/test';
import chromium, { inflate } from '@sparticuz/chromium';
import { findProgram } from '../../apps/cli/demo/programs.ts';

/** On plain HTTP under this name, a page has no WebCodecs, `crypto.randomUUID`, clipboard or service worker. */
const HOST = 'touchline.test';

/** The same address on loopback, as a colleague on a plain network would reach it. */
export function onPlainHttp(url: string): string {
  return url.replace('127.0.0.1', HOST);
}

const args = [
  // Fixtures name pictures on other hosts, which no test may reach.
  `--host-resolver-rules=MAP ${HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** CHROMIUM_PATH, or else Debian's. Failing those, on Linux x64 a Chromium from npm, so that tests need no root; elsewhere, Chrome. */
export async function browserOptions(): Promise<LaunchOptions> {
  const installed = process.env.CHROMIUM_PATH || findProgram('chromium-headless-shell');
  if (installed) return { args, executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64') return { args, channel: 'chrome' };
  const executablePath = await chromium.executablePath();
  if (!spawnSync('ldd', [executablePath], { encoding: 'utf8' }).stdout?.includes('not found'))
    return { args, executablePath };
  // The package also carries the few libraries that a bare system lacks.
  const bin = join(dirname(fileURLToPath(import.meta.resolve('@sparticuz/chromium'))), '../bin');
  const libraries = await inflate(join(bin, 'al2023.tar.br'));
  return { args, executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') } };
}

/** For scripts that are not tests. */
export async function launchBrowser(): Promise<Browser> {
  return driver.launch(await browserOptions());
}

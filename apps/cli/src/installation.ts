import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

/* Where our own files are. This runs both as source, from `apps/cli/src`, and as part of the bundle in `dist`. */

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const extension = extname(import.meta.url);
const bundled = extension !== '.ts';

export const WEB_FOLDER: string = here(bundled ? 'web' : '../../web/out');
export const DEMO_FOLDER: string = here(bundled ? 'demo' : '../demo');
export const JOB_WORKER: string = here(`job-worker${extension}`);
export const COMMIT_WORKER: string = here(`commit-worker${extension}`);
export const VERSION: string = JSON.parse(
  readFileSync(here(bundled ? '../package.json' : '../../../package.json'), 'utf8'),
).version;

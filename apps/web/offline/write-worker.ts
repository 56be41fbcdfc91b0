import { createHash } from 'node:crypto';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const out = join(import.meta.dirname, '..', 'out');
const patterns = ['index.html', '{edit,join,signin}/index.html', 'icon.svg', '_next/static/**/*.{js,css,woff2}'];
const paths = globSync(patterns, { cwd: out }).sort();

const hash = createHash('sha256');
for (const path of paths) hash.update(path).update(readFileSync(join(out, path)));

/** three.js and the readers of point clouds are kept once a sample has needed them, and not fetched before. */
const FOR_CLOUDS = /WebGLRenderer|binary_compressed/;
const isForClouds = (path: string): boolean => FOR_CLOUDS.test(readFileSync(join(out, path), 'latin1'));
const addressOf = (path: string): string => `/${path.replaceAll(sep, '/').replace(/index\.html$/, '')}`;

const shell = {
  version: hash.digest('hex').slice(0, 16),
  files: paths.filter((path) => !isForClouds(path)).map(addressOf),
  onUse: paths.filter(isForClouds).map(addressOf),
};
const source = readFileSync(join(import.meta.dirname, 'worker.js'), 'utf8');
const filled = source.replace(/^const SHELL = .*$/m, () => `const SHELL = ${JSON.stringify(shell)};`);
if (filled === source) throw new Error('worker.js has no `const SHELL` line to fill in');
writeFileSync(join(out, 'sw.js'), filled);

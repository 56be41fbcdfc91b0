import { createHash } from 'node:crypto';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const out = join(import.meta.dirname, '..', 'out');
const patterns = ['index.html', '{edit,join,signin}/index.html', 'icon.svg', '_next/static/**/*.{js,css,woff2}'];
const paths = globSync(patterns, { cwd: out }).sort();

const hash = createHash('sha256');
for (const path of paths) hash.update(path).update(readFileSync(join(out, path)));

const shell = {
  version: hash.digest('hex').slice(0, 16),
  files: paths.map((path) => `/${path.replaceAll(sep, '/').replace(/index\.html$/, '')}`),
};
const source = readFileSync(join(import.meta.dirname, 'worker.js'), 'utf8');
const filled = source.replace(/^const SHELL = .*$/m, () => `const SHELL = ${JSON.stringify(shell)};`);
if (filled === source) throw new Error('worker.js has no `const SHELL` line to fill in');
writeFileSync(join(out, 'sw.js'), filled);

#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { fail, handOver } from '../launcher/toolchain.mjs';

const main = new URL('../dist/main.mjs', import.meta.url);
if (!existsSync(main)) fail('Touchline has not been built yet; run "npm run build" in its folder');

if (Number.parseInt(process.versions.node, 10) >= 24) {
  // Compiling is a third of a short command. Where this folder cannot be written, Node goes without.
  module.enableCompileCache(fileURLToPath(new URL('.compiled', main)));
  await import(main.href);
} else handOver(process.argv.slice(2));

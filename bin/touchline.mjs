#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { fail, handOver } from '../launcher/toolchain.mjs';

const main = new URL('../dist/main.mjs', import.meta.url);
if (!existsSync(main)) fail('Touchline has not been built yet; run "npm run build" in its folder');

if (Number.parseInt(process.versions.node, 10) >= 24) await import(main.href);
else handOver(process.argv.slice(2));

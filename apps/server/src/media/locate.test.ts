import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { locate } from './locate.ts';

test.each([
  ['NFD', 'NFC'],
  ['NFC', 'NFD'],
])('a file whose accents are in %s is found by a path in %s', async (onDisk, inDataset) => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'touchline-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'été.mp4'.normalize(onDisk)), 'four');
  const places = { bases: [folder], roots: [folder], dataFolder: join(folder, 'data') };
  expect((await locate(places, 'été.mp4'.normalize(inDataset))).file?.size).toBe(4);
});

import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Copies } from './copies.ts';
import type { Conversion } from './ffmpeg.ts';
import type { FoundFile } from './locate.ts';

const video = (name: string): FoundFile => ({ path: name, real: name, size: 1, version: name });

/** Copies whose conversions write half a file, and end when the test says so. */
function rig(): { copies: Copies; folder: string; running: (Conversion & PromiseWithResolvers<void>)[] } {
  const folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  const running: (Conversion & PromiseWithResolvers<void>)[] = [];
  const convert = (conversion: Conversion): Promise<void> => {
    const end = Promise.withResolvers<void>();
    writeFileSync(conversion.target, 'half');
    conversion.signal.addEventListener('abort', () => end.reject(conversion.signal.reason));
    running.push({ ...conversion, ...end });
    return end.promise;
  };
  const copies = new Copies(folder, { remux: convert, proxy: convert });
  onTestFinished(() => copies.close().then(() => rmSync(folder, { recursive: true })));
  return { copies, folder, running };
}

test('a copy is made once however many ask, one at a time, and is not served until it is whole', async () => {
  const { copies, running } = rig();
  await Promise.all([1, 2, 3].map(() => copies.start(video('a'), 'proxy', 'mov')));
  await copies.start(video('b'), 'proxy', 'mov');
  await vi.waitFor(() => expect(running).toHaveLength(1), 20_000);
  running[0]?.progress(0.5);
  expect(await copies.status(video('a'), 'proxy')).toEqual({ state: 'running', progress: 0.5 });
  expect(await copies.status(video('b'), 'proxy')).toEqual({ state: 'queued' });
  expect(await copies.find(video('a'), 'proxy')).toBeUndefined();
  running[0]?.resolve();
  await vi.waitFor(() => expect(running.map(({ source }) => source)).toEqual(['a', 'b']), 20_000);
  expect(await copies.start(video('a'), 'proxy', 'mov')).toEqual({ state: 'ready' });
});

test('a cancelled or failed copy leaves no file, and can be started again', async () => {
  const { copies, folder, running } = rig();
  await copies.start(video('a'), 'proxy', 'mov');
  await vi.waitFor(() => expect(running).toHaveLength(1), 20_000);
  expect(await copies.cancel(video('a'), 'proxy')).toEqual({ state: 'none' });
  await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), 20_000);
  await copies.start(video('a'), 'proxy', 'mov');
  await vi.waitFor(() => expect(running).toHaveLength(2), 20_000);
  running[1]?.reject(new Error('the disk is full'));
  await expect
    .poll(() => copies.status(video('a'), 'proxy'), { timeout: 20_000 })
    .toEqual({ state: 'failed', message: 'the disk is full' });
  expect(readdirSync(folder)).toEqual([]);
  await copies.start(video('a'), 'proxy', 'mov');
  await vi.waitFor(() => expect(running).toHaveLength(3), 20_000);
});

import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Site } from '../support/server.ts';

const site = new Site();
afterAll(() => site.dispose());

test('a folder of numbered clouds is one sequence, a cloud is a still, and probe says what is in one', async () => {
  mkdirSync(join(site.folder, 'sweeps'));
  const bytes = new Uint8Array(new Float32Array([1, 2, 3, 0, -1, 6, 3.5, 0, 9]).buffer);
  const [first = ''] = ['2', '10'].map((n) => site.file(`sweeps/${n}.bin`, bytes));
  const converted = async (path: string) => JSON.parse(await site.cli('convert', path)).data;
  const frames = [
    { path: '2.bin', time_ms: 0 },
    { path: '10.bin', time_ms: 100 },
  ];
  expect(await converted('sweeps')).toMatchObject([
    { id: 'sweeps', inputs: [{ type: 'point_cloud', touchline: { frames } }] },
  ]);
  expect(await converted(first)).toMatchObject([{ id: '2', inputs: [{ type: 'point_cloud', path: '2.bin' }] }]);

  const { stdout, stderr } = await site.run('probe', first, '--json');
  expect(JSON.parse(stdout)).toEqual({
    points: 2,
    min: [-1, 2, 3],
    max: [1, 6, 3.5],
    intensity: true,
    format: 'kitti',
  });
  expect(stderr).toContain('2.bin: it is cut off at byte 36, after 2 points');
});

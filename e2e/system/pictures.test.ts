import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Api, DatasetApi } from '@touchline/client';
import { expect, test } from 'vitest';
import { newSite } from '../support/match.ts';

/** Starts as a picture does, which is all that the server looks at. */
const PICTURE = 'GIF89a\0';

/** Each holds its own name. */
function write(folder: string, ...files: string[]): void {
  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), PICTURE + file);
  }
}

test('a folder of pictures becomes stills and sequences, whose frames are served and relinked', async () => {
  const [site, elsewhere] = [newSite(), newSite()];
  const folder = join(site.folder, 'set');
  write(folder, '1.png', '2.png', 'pets/cat.jpg', 'pets/dog.jpg', 'run/f10.jpg', 'run/f9.jpg', 'run/.f1.jpg');
  write(folder, 'moved/walk/a1.jpg', 'notes.txt');
  write(elsewhere.folder, 'other.jpg');
  await site.cli('import', folder, '--project', 'p');
  const { data } = await site.export('p');
  expect(data.map(({ id }: { id: string }) => id)).toEqual(['1', '2', 'moved/walk/a1', 'pets/cat', 'pets/dog', 'run']);
  const frames = [
    { path: 'f9.jpg', time_ms: 0 },
    { path: 'f10.jpg', time_ms: 40 },
  ];
  expect(data.at(-1).inputs).toMatchObject([{ type: 'image_sequence', touchline: { frames } }]);

  const token = await site.token('mia', 'p', 'manager');
  await site.serve();
  const dataset = new DatasetApi(new Api(site.url, token), 'p');
  const odd = [
    'gone.jpg',
    'https://frames.test/x/cat.jpg?key=1',
    join(elsewhere.folder, 'other.jpg'),
    'https://frames.test/..%2F1.png',
  ];
  await dataset.add([
    { id: 'odd', inputs: [{ path: 'pets', frames: odd }] },
    { id: 'afar', inputs: [{ path: 'https://frames.test/2.png' }] },
    { id: 'lost', inputs: [{ path: 'old/run', frames: ['f9.jpg'] }] },
  ]);
  const get = async (sample: string, rest: string): Promise<string | number> => {
    const response = await site.api(token, 'GET', `/projects/p/samples/${sample}/inputs/0/media${rest}`);
    return response.ok ? (await response.text()).replace(PICTURE, '') : response.status;
  };
  const framesOf = (sample: string, ...numbers: number[]) =>
    Promise.all(numbers.map((n) => get(sample, `?frame=${n}`)));
  expect(await framesOf('run', 0, 1, 2, -1)).toEqual(['run/f9.jpg', 'run/f10.jpg', 404, 400]);
  expect(await framesOf('odd', 0, 1, 2, 3)).toEqual([404, 'pets/cat.jpg', 403, 404]);
  expect(await get('odd', '/status?frame=0')).toContain('pets/gone.jpg');
  expect(await get('afar', '')).toBe('2.png');

  write(folder, 'new/old/run/f9.jpg');
  const report = await dataset.previewRelink(undefined);
  expect([report.missing, report.matches]).toEqual([2, [{ from: 'old/run/f9.jpg', to: 'new/old/run/f9.jpg' }]]);
  await dataset.relink(undefined, report);
  await expect.poll(() => framesOf('lost', 0)).toEqual(['new/old/run/f9.jpg']);
});

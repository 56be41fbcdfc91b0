import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Api, DatasetApi, uploadFile } from '@touchline/client';
import { expect, test } from 'vitest';
import { newSite, openMatch } from '../support/match.ts';

/** Starts as a video does, which is all that the server looks at. */
const VIDEO = '\0\0\0\x08ftyp';

/** The projects "cup" and "other", imported from the folder that also holds the data folder, and one more of media. */
async function withMedia(data: unknown[], files: string[]) {
  const [site, shelf] = [newSite(), newSite()];
  const [media, outside] = ['media', 'outside'].map((name) => join(realpathSync(shelf.folder), name));
  for (const path of [...files.map((file) => join(media, file)), join(outside, 'secret.mp4')]) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, VIDEO + path);
  }
  await site.import('cup', { data });
  await site.import('other', { data: [] });
  const [token, otherToken] = [await site.token('mia', 'cup', 'manager'), await site.token('ola', 'other', 'manager')];
  await site.serve('--media', media);
  const [api, other] = [new Api(site.url, token), new Api(site.url, otherToken)];
  /** The bytes that a project gets for a path. */
  const read = async (path: string, [as, project]: [Api, string] = [api, 'cup']) => {
    const { samples } = await new DatasetApi(as, project).add([{ id: 'probe', inputs: [{ path }] }]);
    const response = await as.fetch(`/projects/${project}/samples/~${samples[0].key}/inputs/0/media`);
    return Buffer.from(await response.arrayBuffer());
  };
  return { site, token, api, other, media, outside, read, dataset: new DatasetApi(api, 'cup') };
}

test('a manager browses the media folders, and nothing else', async () => {
  const files = ['game/cam10.mp4', 'game/cam2.mp4', 'game/notes.txt', 'hls/a.m3u8', 'hls/0.ts', '.keys/a.mp4', 'x.mp4'];
  const { site, dataset, media, outside, read } = await withMedia([], files);
  symlinkSync(outside, join(media, 'door'));
  symlinkSync(join(outside, 'secret.mp4'), join(media, 'link.mp4'));
  symlinkSync(media, join(media, 'game/loop'));
  site.file('x.mp4', 'hides the one in the media folder');

  expect((await dataset.files()).folders.map(({ folder }) => folder)).toEqual([realpathSync(site.folder), media]);
  expect((await dataset.files(media)).folders.map(({ name }) => name)).toEqual(['game', 'hls']);
  const all = (await dataset.files(media, true)).files;
  expect(all.map(({ name }) => name)).toEqual(['x.mp4', 'game/cam2.mp4', 'game/cam10.mp4', 'hls/a.m3u8']);
  for (const { name, path } of all.slice(0, 3)) expect(String(await read(path))).toBe(VIDEO + join(media, name));

  const forbidden = [outside, `${media}/../outside`, `${media}/door`, `${media}/.keys`, `${outside}/none`, 'game'];
  for (const folder of forbidden) {
    await expect(dataset.files(folder)).rejects.toThrow('is not a media folder');
    await expect(dataset.previewRelink(folder)).rejects.toThrow('is not a media folder');
  }
  await expect(read(join(outside, 'secret.mp4'))).rejects.toThrow('outside the media folders');
});

test('an upload goes on after the server is killed, takes no path that is in use, and stays in its project', async () => {
  const { site, api, other, dataset, read } = await withMedia([], ['day/match.mp4']);
  const bytes = Buffer.concat([Buffer.from(VIDEO), randomBytes(3_000_000)]);
  const file = new File([bytes], 'match.mp4');
  const seen: number[] = [];
  let restart: Promise<unknown> | undefined;
  const options = { path: 'day/match.mp4', signal: new AbortController().signal };
  const path = await uploadFile(api, 'cup', file, {
    ...options,
    onProgress({ sent }) {
      seen.push(sent);
      if (sent > 0) restart ??= site.stop('SIGKILL').then(() => site.serve());
    },
  });
  await restart;
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  // The server came back without --media, so that path is free now.
  expect([path, (await read(path)).equals(bytes)]).toEqual(['day/match.mp4', true]);

  const again = (content: File) => uploadFile(api, 'cup', content, { ...options, onProgress() {} });
  expect(await again(file)).toBe(path);
  expect(await again(new File(['another'], 'match.mp4'))).toBe('day/match__2.mp4');
  const [id] = readdirSync(join(site.data, 'uploads'));
  const { files } = await dataset.files(join(site.data, 'uploads', id), true);
  expect(files.map((one) => one.path).sort()).toEqual([path, 'day/match__2.mp4']);
  await expect(read(`data/uploads/${id}/${path}`, [other, 'other'])).rejects.toThrow('other projects’ uploads');
  await expect(new DatasetApi(other, 'other').files(join(site.data, 'uploads', id))).rejects.toThrow('not a media');
});

test('a cancelled upload frees its bytes, and a bad one is refused by name', async () => {
  const { site, token, api } = await withMedia([], ['a.mp4']);
  const stop = new AbortController();
  const upload = uploadFile(api, 'cup', new File([randomBytes(3_000_000)], 'b.mp4'), {
    path: 'b.mp4',
    signal: stop.signal,
    onProgress: ({ sent }) => sent > 0 && stop.abort(),
  });
  await expect(upload).rejects.toThrow('aborted');
  expect(
    readdirSync(join(site.data, 'uploads'), { recursive: true, withFileTypes: true }).filter((one) => one.isFile()),
  ).toEqual([]);

  const start = (path: string, bytes = 4) =>
    site.api(token, 'POST', '/projects/cup/uploads', { path, bytes, version: '' });
  for (const path of ['../a.mp4', '/a.mp4', 'a/../../b.mp4', '.incoming/a', 'a\\b.mp4']) {
    expect([path, (await start(path)).status]).toEqual([path, 400]);
  }
  expect((await start('huge.mp4', 2 ** 52)).status).toBe(413);
  const { id } = await (await start('a.mp4')).json();
  const send = (offset: number, body: string) =>
    api.fetch(`/projects/cup/uploads/${id}?offset=${offset}`, { method: 'PATCH', body });
  await expect(send(2, 'cd')).rejects.toThrow('has reached 0');
  await expect(send(0, 'abcde')).rejects.toThrow('longer than its 4 bytes');
  expect(await (await send(0, 'abcd')).json()).toEqual({ id, offset: 4, path: 'a__2.mp4' });
});

test('missing media is relinked by the longest tail, in open samples and unopened ones, as previewed', async () => {
  const paths = ['D:/old/g1/1.mkv', 'old/g2/1.mkv', 'here.mp4', 'twin.mp4', 'lost.mp4', 'https://media.invalid/1.mkv'];
  const data = paths.map((path, n) => ({ id: `h${n + 1}`, inputs: [{ type: 'video', path }] }));
  const joints = { id: 'joints', inputs: [{ type: 'player_joints_h5', path: 'here.h5', ball_path: 'old/ball.h5' }] };
  const files = ['new/g1/1.mkv', 'new/g2/1.mkv', 'here.mp4', 'here.h5', 'new/ball.h5', 'a/twin.mp4', 'b/twin.mp4'];
  const { site, token, dataset, media } = await withMedia([...data, joints], files);
  const watcher = await openMatch(site.url, token);

  const stale = await dataset.previewRelink(join(media, 'a'));
  expect(stale.matches).toEqual([{ from: 'twin.mp4', to: 'a/twin.mp4' }]);
  await expect(dataset.relink(undefined, stale)).rejects.toThrow('changed since the preview');
  const preview = await dataset.previewRelink();
  expect(preview).toMatchObject({ paths: 7, missing: 5, matched: 3 });
  expect(preview.unmatched).toEqual([
    { path: 'twin.mp4', ambiguous: true },
    { path: 'lost.mp4', ambiguous: false },
  ]);
  expect((await site.export('cup')).data).toEqual([...data, joints]);

  await expect(dataset.relink(undefined, preview, ['lost.mp4'])).rejects.toThrow('no pair starts from "lost.mp4"');
  expect(await dataset.relink(undefined, preview, ['old/g2/1.mkv'])).toMatchObject({ matched: 2, samples: 2 });
  expect((await site.export('cup')).data[1]).toEqual(data[1]);
  await dataset.relink(undefined, await dataset.previewRelink());
  const inputs = (await site.export('cup')).data.map((sample) => sample.inputs[0]);
  expect(inputs.map(({ path }) => path)).toEqual(['new/g1/1.mkv', 'new/g2/1.mkv', ...paths.slice(2), 'here.h5']);
  expect(inputs.at(-1).ball_path).toBe('new/ball.h5');
  await expect.poll(() => watcher.toOsl().inputs[0].path).toBe('new/g1/1.mkv');
});

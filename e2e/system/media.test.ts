import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Clip, makeClip, toHls } from '../clips/clips.ts';
import { inputUrls, videoSamples } from '../clips/project.ts';
import { Site } from '../support/server.ts';

const [site, elsewhere, library] = [new Site(), new Site(), new Site()];
let clip: Clip;
let viewer: string;
let importSaid: string;
let media: Record<string, string>;

const get = (path = '', headers: Record<string, string> = {}): Promise<Response> =>
  site.api(viewer, 'GET', path, undefined, headers);
const bytesOf = async (response: Response): Promise<Buffer> => Buffer.from(await response.arrayBuffer());
/** An entry of a served playlist, as a browser resolves it. */
const entry = (playlist = '', line = ''): string => playlist.replace(/media$/, line);

beforeAll(async () => {
  clip = await makeClip(join(site.folder, 'clip.mp4'));
  await toHls(clip, join(site.folder, 'hls 100%'), 'fmp4');
  const outside = elsewhere.file('outside.mp4', 'outside');
  symlinkSync(outside, join(site.folder, 'link-out.mp4'));
  symlinkSync(clip.path, join(site.folder, 'link-in.mp4'));
  mkdirSync(join(site.folder, '.keys'));
  site.file('.keys/key', 'hidden');
  site.file('page.html', 'ply <script>alert(1)</script>');
  site.file('prying.m3u8', '#EXTM3U\n#EXTINF:1,\nother.json\n');
  site.file('master.m3u8', '#EXTM3U\r\n#EXT-X-STREAM-INF:BANDWIDTH=1\r\nhls%20100%/index.m3u8?token=1\r\n');
  site.file(
    'stray.m3u8',
    `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${outside}\n#EXTINF:1,\nhttps://cdn.example/s1.ts\n#EXT-X-ENDLIST\n`,
  );
  library.file('shelved.mp4', readFileSync(clip.path));
  const paths = {
    clip: 'clip.mp4',
    linkIn: 'link-in.mp4',
    shelved: 'shelved.mp4',
    page: 'page.html',
    changing: 'changing.mp4',
    missing: 'nowhere/gone.mp4',
    master: 'master.m3u8',
    stray: 'stray.m3u8',
    prying: 'prying.m3u8',
    dataset: 'other.json',
    backupDatabase: 'backups/monday/touchline.db',
    backupUpload: 'backups/monday/uploads/other/clip.mp4',
    url: 'https://cdn.example/match.mp4',
    outside,
    outsideAbsent: join(elsewhere.folder, 'absent.mp4'),
    climbing: `../${elsewhere.folder.split('/').at(-1)}/outside.mp4`,
    linkOut: 'link-out.mp4',
    hidden: '.keys/key',
    database: 'data/touchline.db',
    snapshot: 'data/snapshots/p/latest.json',
  };
  await site.import('p', videoSamples(paths));
  ({ stderr: importSaid } = await site.run('import', site.file('other.json', videoSamples({})), '--project', 'other'));
  if (site.database) site.file('data/touchline.db', 'left from before a move to PostgreSQL');
  await site.cli('snapshot', 'p');
  await site.cli('backup', 'backups/monday');
  mkdirSync(join(site.folder, 'backups/monday/uploads/other'), { recursive: true });
  site.file(paths.backupUpload, readFileSync(clip.path));
  viewer = await site.token('vera', 'p', 'viewer');
  await site.serve('--media', library.folder);
  media = await inputUrls(site, viewer, 'p');
});

afterAll(() => Promise.all([site, elsewhere, library].map((each) => each.dispose())));

describe('an input’s file', () => {
  test('comes whole, by range, or as headers alone', async () => {
    const file = readFileSync(clip.path);
    const whole = await get(media.clip);
    expect([whole.status, whole.headers.get('content-type')]).toEqual([200, 'video/mp4']);
    expect((await bytesOf(whole)).equals(file)).toBe(true);
    const ranges = {
      '10-19': [10, 20],
      '100-': [100, file.length],
      '-7': [file.length - 7, file.length],
      '5-99999999': [5, file.length],
    };
    for (const [range, [start = 0, end = 0]] of Object.entries(ranges)) {
      const part = await get(media.clip, { range: `bytes=${range}` });
      expect([part.status, part.headers.get('content-range')]).toEqual([
        206,
        `bytes ${start}-${end - 1}/${file.length}`,
      ]);
      expect((await bytesOf(part)).equals(file.subarray(start, end))).toBe(true);
    }
    const limited = await get(`${media.clip}?limit=10`, { range: 'bytes=5-' });
    expect([limited.headers.get('content-range'), (await bytesOf(limited)).length]).toEqual([
      `bytes 5-14/${file.length}`,
      10,
    ]);
    const beyond = await get(media.clip, { range: `bytes=${file.length}-` });
    expect([beyond.status, beyond.headers.get('content-range')]).toEqual([416, `bytes */${file.length}`]);
    expect((await get(media.clip, { range: 'bytes=9-2' })).status).toBe(200);
    const head = await site.api(viewer, 'HEAD', media.clip ?? '');
    expect([head.status, head.headers.get('content-length'), await head.text()]).toEqual([
      200,
      String(file.length),
      '',
    ]);
  });

  test('is sent again, whole, and indexed again, only once it has changed', async () => {
    const path = site.file('changing.mp4', readFileSync(clip.path));
    const etag = (await get(media.changing)).headers.get('etag') ?? '';
    expect((await get(media.changing, { 'if-none-match': etag })).status).toBe(304);
    expect(await (await get(`${media.changing}/index`)).json()).toMatchObject({
      runs: [[100, 512]],
      timescale: 12_800,
    });
    writeFileSync(path, readFileSync((await makeClip(join(site.folder, 'short.mp4'), { frames: 30 })).path));
    expect((await get(media.changing, { 'if-none-match': etag })).status).toBe(200);
    expect((await get(media.changing, { 'if-range': etag, range: 'bytes=0-1' })).status).toBe(200);
    expect(await (await get(`${media.changing}/index`)).json()).toMatchObject({ runs: [[30, 512]] });
  });

  test('is found through a link inside the roots, and in a --media folder', async () => {
    expect((await get(media.linkIn)).status).toBe(200);
    expect((await bytesOf(await get(media.shelved))).equals(readFileSync(clip.path))).toBe(true);
  });

  test('is never sent as markup, nor handed to ffmpeg unless it is a video', async () => {
    const { headers } = await get(media.page);
    expect(headers.get('content-type')).toBe('application/octet-stream');
    expect(headers.get('content-security-policy')).toContain('sandbox');
    expect((await (await get(`${media.page}/index`)).json()).detail).toMatch(/^page\.html: not a video/);
    for (const name of ['page', 'stray'])
      expect((await site.api(viewer, 'POST', `${media[name]}/copies/proxy`)).status).toBe(400);
  });

  test('when missing, is reported with every place that was tried', async () => {
    const looked_at = [site.folder, library.folder].map((folder) => join(folder, 'nowhere/gone.mp4'));
    expect(await (await get(`${media.missing}/status`)).json()).toMatchObject({ found: false, looked_at });
    const response = await get(media.missing);
    expect([response.status, (await response.json()).detail]).toEqual([
      404,
      expect.stringContaining(looked_at.join(' and ')),
    ]);
    expect((await (await get(media.url)).json()).detail).toContain('fetches no URL');
  });

  test.each([
    'outside',
    'outsideAbsent',
    'climbing',
    'linkOut',
    'hidden',
    'database',
    'snapshot',
    'backupDatabase',
    'backupUpload',
  ])('is refused: %s', async (name) => {
    expect([(await get(media[name])).status, (await get(`${media[name]}/index`)).status]).toEqual([403, 403]);
    expect(await (await get(`${media[name]}/status`)).json()).not.toHaveProperty('size');
  });

  test('is never another project’s dataset, and the import says that they share the videos', async () => {
    const listed = (await (await get(media.prying)).text()).split('\n')[2];
    expect([(await get(media.dataset)).status, (await get(entry(media.prying, listed))).status]).toEqual([403, 403]);
    expect(importSaid).toContain('"other" shares a folder with "p"');
  });

  test('is for members only', async () => {
    const stranger = await site.token('sam', 'other', 'manager');
    for (const route of ['', '/status', '/index', '/copies/remux', '/anchors']) {
      expect((await site.api(undefined, 'GET', media.clip + route)).status).toBe(401);
      expect([403, 404]).toContain((await site.api(stranger, 'GET', media.clip + route)).status);
    }
  });
});

describe('a playlist', () => {
  test('leads to its variants, initialisation and segments, and to nothing else', async () => {
    const variant = (await (await get(media.master)).text()).split('\n')[2];
    const playlist = await (await get(entry(media.master, variant))).text();
    const [init = '', first = ''] = playlist.match(/media\?[^"\n]+/g) ?? [];
    for (const [line, name] of [
      [init, 'init.mp4'],
      [first, 's0.m4s'],
    ] as const) {
      expect(
        (await bytesOf(await get(entry(media.master, line)))).equals(readFileSync(join(site.folder, 'hls 100%', name))),
      ).toBe(true);
    }
    expect(await (await get(`${media.master}/index`)).json()).toMatchObject({ container: 'hls', runs: [[100, 512]] });
    expect((await get(entry(media.master, first.replace('s0.m4s', 's1.m4s')))).status).toBe(403);
    expect((await get(entry(media.master, 'media?file=p.json'))).status).toBe(403);
    expect((await get(entry(media.clip, first))).status).toBe(403);
  });

  test('cannot name a file outside the roots, and keeps its addresses for the browser', async () => {
    const lines = (await (await get(media.stray)).text()).split('\n');
    expect((await get(entry(media.stray, lines[3]))).status).toBe(403);
    expect(lines[5]).toBe('https://cdn.example/s1.ts');
    expect((await (await get(`${media.stray}/index`)).json()).detail).toContain('outside the media folders');
  });
});

test('of anchors offered at once, one stands, also after a restart, and a viewer can add no second', async () => {
  const anchor = (time_ms: number) => ({ sequence: 1, run_start: 1, discontinuity: 0, timestamp_ms: 1400.5, time_ms });
  const offer = async (token: string, after: number, time: number): Promise<unknown> =>
    (await site.api(token, 'POST', `${media.url}/anchors`, { after, anchor: anchor(time) })).json();
  const [first, ...others] = await Promise.all([1, 2, 3, 4].map((time) => offer(viewer, 0, time)));
  expect(first).toEqual({ anchors: [expect.objectContaining({ timestamp_ms: 1400.5 })] });
  expect(others).toEqual([first, first, first]);
  expect(await offer(viewer, 1, 9)).toEqual(first);
  const both = await offer(await site.token('ana', 'p'), 1, 9);
  expect(both).toEqual({ anchors: [expect.anything(), anchor(9)] });
  await site.stop('SIGKILL');
  await site.serve();
  expect(await (await get(`${media.url}/anchors`)).json()).toEqual(both);
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { type Clip, makeClip, repack, toHls, withEditList, withSound } from '../clips/clips.ts';
import { ROOT, Site } from '../support/server.ts';

const site = new Site();
const at = (name: string): string => join(site.folder, name);
const probe = async (path: string) => JSON.parse(await site.cli('probe', path, '--json'));

afterAll(() => site.dispose());

test('probe counts the frames that are shown, in any container', async () => {
  const ntsc = await makeClip(at('ntsc.mp4'), { rate: '30000/1001' });
  expect(await probe(ntsc.path)).toMatchObject({
    frames: 100,
    duration_ms: 3337,
    fps: 29.97,
    size: '480x270',
    codec: 'h264',
  });
  expect(await site.cli('probe', 'ntsc.mp4')).toBe(
    'ntsc.mp4: 100 frames, 00:03.337, 29.97 fps, 480x270, h264 in mp4\n',
  );
  const plain = await makeClip(at('plain.mp4'));
  const clips: Clip[] = await Promise.all([
    makeClip(at('variable.mp4'), { rate: 'variable' }),
    withEditList(plain, at('edited.mp4')),
    withSound(plain, at('late.mp4'), 0.7),
    repack(ntsc, at('ntsc.mkv')),
    toHls(ntsc, at('wrapping'), 'mpegts', '-output_ts_offset 95441'),
  ]);
  for (const { path, frames, positionOf } of clips) {
    const report = await probe(path);
    expect([path, report.frames, Math.round(report.last_frame_ms)]).toEqual([path, frames, positionOf(frames - 1)]);
  }
});

test('probe says in one line what is wrong with a file', async () => {
  const whole = readFileSync((await makeClip(at('whole.mp4'))).path);
  const causes = {
    [site.file('empty.mp4', '')]: 'is empty',
    [site.file('text.mp4', 'not a film')]: 'not a video',
    [site.file('cut.mp4', whole.subarray(0, whole.length / 2))]: 'cut short',
    [site.file('holed.m3u8', '#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\ngone.ts\n#EXT-X-ENDLIST\n')]:
      'gone.ts: no such file',
    [at('absent.mp4')]: 'no such file',
  };
  for (const [path, cause] of Object.entries(causes)) {
    const { code, stdout, stderr } = await site.run('probe', path, '--json');
    expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringContaining(`${path}: `)]]);
    expect(stderr).toContain(cause);
  }
});

/** Public videos are under other people's licences, so they are checked only where they lie beside the checkout. */
const SHARED = join(ROOT, '../shared');

test.runIf(existsSync(join(SHARED, 'cases/media.expected.json')))(
  'probe agrees with ffmpeg on public videos',
  async () => {
    const expected: Record<string, { frames: number; last_minus_first_ms: number }> = JSON.parse(
      readFileSync(join(SHARED, 'cases/media.expected.json'), 'utf8'),
    );
    for (const [name, { frames, last_minus_first_ms }] of Object.entries(expected)) {
      expect(await probe(join(SHARED, 'data/media', name)), name).toMatchObject({
        frames,
        last_frame_ms: expect.closeTo(last_minus_first_ms, 2),
      });
    }
  },
);

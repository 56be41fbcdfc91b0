import { execFile } from 'node:child_process';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { encode, FFMPEG } from '../../apps/cli/demo/encode.ts';
import { drawFrameNumber } from '../../apps/cli/demo/frame-code.ts';
import { Picture } from '../../apps/cli/demo/picture.ts';

export { FFMPEG };

/** A video whose pictures show their own numbers. Its times are worked out here, not read back from the file. */
export interface Clip {
  path: string;
  frames: number;
  /** The number drawn in the first picture that is shown. */
  firstNumber: number;
  /** What a tag on a frame must store. Frames count from the first one shown. */
  positionOf(frame: number): number;
}

/** Each rate as ffmpeg spells it, with a frame's timestamp in ticks of 90 kHz. */
const RATES = {
  '25': (frame: number): number => frame * 3600,
  '30000/1001': (frame: number): number => frame * 3003,
  '60': (frame: number): number => frame * 1500,
  variable: (frame: number): number => frame * 3600 + ((frame * frame) % 7) * 450 + Math.floor(frame / 25) * 18_000,
};
const VARIABLE =
  "-vf settb=1/90000,setpts='N*3600+mod(N*N,7)*450+floor(N/25)*18000' -enc_time_base 1:90000 -use_editlist 0";

/** A key frame, and so an HLS segment, every this many frames. */
export const KEY_FRAME_EVERY = 25;

const CODECS = {
  h264: '-c:v libx264 -preset superfast -x264-params bframes=3:b-adapt=0:scenecut=0',
  vp9: '-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -b:v 300k',
  /** No browser plays it. */
  mpeg4: '-c:v mpeg4 -q:v 3',
};

const [WIDTH, HEIGHT] = [480, 270];

function drawCard(frame: number): Picture {
  const picture = new Picture(WIDTH, HEIGHT);
  picture.data.fill(48);
  picture.text(String(frame).padStart(4, '0'), [110, 90], 84, [240, 240, 240]);
  picture.line([frame % WIDTH, 230], [frame % WIDTH, 230], 12, [255, 122, 48]);
  drawFrameNumber(picture, frame);
  return picture;
}

export interface ClipOptions {
  rate?: keyof typeof RATES;
  frames?: number;
  codec?: keyof typeof CODECS;
}

/** The container follows the path's extension. H.264 has B-frames. */
export async function makeClip(
  path: string,
  { rate = '25', frames = 100, codec = 'h264' }: ClipOptions = {},
): Promise<Clip> {
  await mkdir(dirname(path), { recursive: true });
  const timing = rate === 'variable' ? ` ${VARIABLE} -vsync passthrough` : '';
  const output = `${CODECS[codec]} -g ${KEY_FRAME_EVERY} -pix_fmt yuv420p${timing}`.split(' ');
  await encode({ width: WIDTH, height: HEIGHT, rate: rate === 'variable' ? '25' : rate, frames, draw: drawCard }, [
    ...output,
    path,
  ]);
  return { path, frames, firstNumber: 0, positionOf: (frame) => Math.round(RATES[rate](frame) / 90) };
}

/** Runs ffmpeg on a clip. `before` and `after` are the options on either side of its input. */
export async function derive(clip: Clip, path: string, before: string, after: string): Promise<Clip> {
  await mkdir(dirname(path), { recursive: true });
  const words = (text: string): string[] => text.split(' ').filter(Boolean);
  const command = ['-v', 'error', '-y', ...words(before), '-i', clip.path, ...words(after), path];
  await promisify(execFile)(FFMPEG, command, { cwd: dirname(path) });
  return { ...clip, path };
}

/** The same packets in another container. */
export function repack(clip: Clip, path: string): Promise<Clip> {
  return derive(clip, path, '', '-c copy');
}

/** As HLS in `folder`, with segments `s0`, `s1`… that each hold `KEY_FRAME_EVERY` frames. */
export async function toHls(clip: Clip, folder: string, segments: 'fmp4' | 'mpegts', options = ''): Promise<Clip> {
  const names = `-hls_segment_filename s%d.${segments === 'fmp4' ? 'm4s' : 'ts'}`;
  const packaging = `-f hls -hls_time 0.1 -hls_list_size 0 -hls_segment_type ${segments} ${names}`;
  const stream = await derive(clip, join(folder, 'index.m3u8'), '', `-c copy ${options} ${packaging}`);
  // This ffmpeg miscounts durations at a variable rate. They are rounded coarsely here, as some packagers do.
  const startOf = (segment: number): number => clip.positionOf(Math.min(segment * KEY_FRAME_EVERY, clip.frames)) / 1000;
  const playlist = (await readFile(stream.path, 'utf8'))
    .replace(/TARGETDURATION:\d+/, 'TARGETDURATION:1')
    .replace(/[\d.]+(?=,\s+s(\d+)\.)/g, (_, segment: string) =>
      (startOf(Number(segment) + 1) - startOf(Number(segment))).toFixed(2),
    );
  await writeFile(stream.path, playlist);
  return stream;
}

/** A 25 fps clip cut in the middle of frame 12 without encoding, so that an edit list hides the frames up to there. */
export async function withEditList(clip: Clip, path: string): Promise<Clip> {
  return { ...(await derive(clip, path, '-ss 0.5', '-c copy')), frames: clip.frames - 13, firstNumber: 13 };
}

/** With sound that starts `delay` seconds before the first picture. */
export function withSound(clip: Clip, path: string, delay = 0): Promise<Clip> {
  const seconds = clip.positionOf(clip.frames) / 1000 + delay;
  return derive(clip, path, `-f lavfi -i sine=d=${seconds} -itsoffset ${delay}`, '-c:v copy -c:a aac');
}

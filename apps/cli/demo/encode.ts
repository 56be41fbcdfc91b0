import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import ffmpeg from '@ffmpeg-installer/ffmpeg';
import type { Picture } from './picture.ts';
import { findProgram } from './programs.ts';

/** The system's. The old build from npm is there so that `npm test` works without one. */
export const FFMPEG: string = findProgram('ffmpeg') ?? ffmpeg.path;

export interface Film {
  width: number;
  height: number;
  /** As ffmpeg spells it: `25` or `30000/1001`. */
  rate: string;
  frames: number;
  draw(frame: number): Picture;
}

/** Pipes a film's raw frames to ffmpeg. `output` is the rest of its command line. */
export async function encode(film: Film, output: readonly string[]): Promise<void> {
  const raw = ['-f', 'rawvideo', '-pix_fmt', 'rgb24', '-s', `${film.width}x${film.height}`, '-r', film.rate, '-i', '-'];
  const child = spawn(FFMPEG, ['-v', 'error', '-y', ...raw, ...output], { stdio: ['pipe', 'inherit', 'inherit'] });
  function* pixels(): Generator<Uint8Array> {
    for (let frame = 0; frame < film.frames; frame++) yield film.draw(frame).data;
  }
  const [[code]] = await Promise.all([once(child, 'close'), pipeline(pixels, child.stdin)]);
  if (code !== 0) throw new Error(`ffmpeg ${output.join(' ')} ended with code ${code}`);
}

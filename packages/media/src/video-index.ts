import * as z from 'zod';
import { type Frames, listedFrames } from './frames.ts';

/** What a video's own index says, small enough to store and send: a steady rate is one run, however long the video. */
export const VideoIndex = z.object({
  container: z.enum(['mp4', 'mov', 'webm', 'matroska', 'mpegts', 'hls']),
  /** Such as `h264`. */
  codec: z.string(),
  /** As a browser is asked about it, such as `avc1.64001f`. */
  codec_string: z.string().nullable(),
  audio_codec: z.string().nullable(),
  /** As shown: turned upright, with square pixels. */
  width: z.number(),
  height: z.number(),
  rotation: z.number(),
  /** Ticks in a second. */
  timescale: z.number().positive(),
  /** The container's timestamp of the first picture shown, in ticks. */
  start: z.number(),
  /** For how many ticks before that the file holds frames that its edit list hides. */
  hidden: z.number(),
  /** Its edit list joins several stretches, which browsers do not play as listed. */
  spliced: z.boolean(),
  /** So many frames, each lasting so many ticks. */
  runs: z.array(z.tuple([z.int().positive(), z.number().positive()])).min(1),
  /** What is wrong with a file that can be played all the same. */
  warning: z.string().optional(),
});
export type VideoIndex = z.infer<typeof VideoIndex>;

/** `ticks` must rise. */
export function runsOf(ticks: readonly number[], lastDuration: number): VideoIndex['runs'] {
  const runs: VideoIndex['runs'] = [];
  for (const [index, tick] of ticks.entries()) {
    const duration = (ticks[index + 1] ?? tick + lastDuration) - tick;
    const run = runs.at(-1);
    if (run?.[1] === duration) run[0]++;
    else runs.push([1, duration]);
  }
  return runs;
}

export function frameCount(index: VideoIndex): number {
  return index.runs.reduce((sum, [count]) => sum + count, 0);
}

export function indexedFrames(index: VideoIndex): Frames {
  const times = new Float64Array(frameCount(index));
  let [frame, tick] = [0, 0];
  for (const [count, duration] of index.runs) {
    for (let left = count; left > 0; left--, tick += duration) times[frame++] = (tick * 1000) / index.timescale;
  }
  return listedFrames(times, (tick * 1000) / index.timescale);
}

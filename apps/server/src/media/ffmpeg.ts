import { execFile, spawn } from 'node:child_process';
import { setPriority } from 'node:os';
import { promisify } from 'node:util';
import { COPY_SIDE, messageOf, UserError } from '@touchline/model';

const INSTALL =
  'This browser cannot play the video’s format, and the server has no ffmpeg to convert it. Install ffmpeg there ' +
  '(apt install ffmpeg, brew install ffmpeg or winget install ffmpeg) and try again.';

/** Square pixels, even sides, and a shorter one that is not too long. */
const SHRINK = `min(1,${COPY_SIDE}/min(ih,iw*sar))`;
const SCALE = `scale=w='2*round(iw*sar*${SHRINK}/2)':h='2*round(ih*${SHRINK}/2)',setsar=1`;

/** Every frame is kept with its own timestamp. The option for that was renamed in ffmpeg 5.1. */
async function keepFrames(): Promise<string> {
  const help = await promisify(execFile)('ffmpeg', ['-hide_banner', '-h', 'long']).catch((cause: unknown) => {
    const absent = cause instanceof Error && 'code' in cause && cause.code === 'ENOENT';
    throw new UserError(
      'unavailable',
      absent ? INSTALL : `ffmpeg does not start (${messageOf(cause)}); install it again`,
      { cause },
    );
  });
  return `${help.stdout.includes('-fps_mode') ? '-fps_mode' : '-vsync'} passthrough -enc_time_base:v 1:90000`;
}

/** A video's size as a browser would show it: upright, and stretched to square pixels. Unknown without ffmpeg. */
export async function shownSize(
  source: string,
  container: string,
): Promise<{ width: number; height: number } | undefined> {
  const input = ['-nostdin', '-hide_banner', '-protocol_whitelist', 'file', '-f', container, '-i', `file:${source}`];
  const command = [...input, ...'-map 0:V:0 -vf showinfo -frames:v 1 -f null -'.split(' ')];
  const { stderr } = await promisify(execFile)('ffmpeg', command, { timeout: 60_000, maxBuffer: 2 ** 24 }).catch(
    // A copy that was made earlier still plays, and its shapes say which size they were drawn at.
    () => ({ stderr: '' }),
  );
  const [, across, down, width, height] = (
    /^\[Parsed_showinfo.* sar:(\d+)\/(\d+) s:(\d+)x(\d+)/m.exec(stderr) ?? []
  ).map(Number);
  if (!width || !height) return undefined;
  const aspect = across && down ? across / down : 1;
  return { width: Math.round(width * Math.max(aspect, 1)), height: Math.round(height / Math.min(aspect, 1)) };
}

export interface Conversion {
  source: string;
  /** ffmpeg's name for it. Stating it keeps ffmpeg from taking the file for a playlist and opening what that names. */
  container: string;
  target: string;
  signal: AbortSignal;
  progress(share: number): void;
}

/** Encodes an H.264 copy with the system's ffmpeg, with a key frame often enough for quick stepping. */
export async function makeProxy({ source, container, target, signal, progress }: Conversion): Promise<void> {
  const words = (text: string): string[] => text.split(' ');
  const command = [
    ...words(`-nostdin -hide_banner -nostats -progress pipe:1 -y -protocol_whitelist file -f ${container}`),
    ...['-i', `file:${source}`, '-vf', SCALE],
    ...words(`-map 0:V:0 -map 0:a:0? ${await keepFrames()} -video_track_timescale 90000 -max_muxing_queue_size 4096`),
    ...words('-c:v libx264 -preset veryfast -crf 21 -g 25 -bf 0 -pix_fmt yuv420p -c:a aac -ac 2 -movflags +faststart'),
    ...['-f', 'mp4', `file:${target}`],
  ];
  signal.throwIfAborted();
  const child = spawn('ffmpeg', command, { stdio: ['ignore', 'pipe', 'pipe'], signal, killSignal: 'SIGKILL' });
  // People who are editing come first.
  if (child.pid) setPriority(child.pid, 19);
  let log = '';
  let seconds = 0;
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-8192);
    const stated = /Duration: (\d+:\d+:[\d.]+)/.exec(log)?.[1]?.split(':') ?? [];
    seconds ||= stated.reduce((sum, part) => sum * 60 + Number(part), 0);
  });
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    // Despite its name, this is in microseconds.
    const done = /out_time_ms=(\d+)/.exec(text)?.[1];
    if (done && seconds > 0) progress(Math.min(Number(done) / 1e6 / seconds, 1));
  });
  let failure: unknown;
  child.on('error', (error) => {
    failure = error;
  });
  const code = await new Promise((resolve) => child.on('close', resolve));
  if (failure) throw failure;
  if (code === 0) return;
  const cause = log.split('\n').findLast((line) => line.trim() !== '' && !line.startsWith('Conversion failed'));
  throw new UserError('invalid', `ffmpeg could not convert the video (${cause?.trim()}); check that the file is whole`);
}

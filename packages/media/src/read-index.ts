import { formatTime, messageOf, UserError } from '@touchline/model';
import {
  EncodedPacketSink,
  HLS,
  type Input,
  type InputVideoTrack,
  MATROSKA,
  MP4,
  MPEG_TS,
  QTFF,
  WEBM,
} from 'mediabunny';
import { type Edit, videoTracks } from './boxes.ts';
import { isForeign, type OpenFile, readMovie, sniffContainer } from './media-file.ts';
import { openVideo } from './open-video.ts';
import { runsOf, type VideoIndex } from './video-index.ts';

const CONTAINERS = [
  [MP4, 'mp4'],
  [QTFF, 'mov'],
  [WEBM, 'webm'],
  [MATROSKA, 'matroska'],
  [MPEG_TS, 'mpegts'],
  [HLS, 'hls'],
] as const;

const CUT_SHORT = 'the file is cut short; copy or download it again';

/** Lists the frames that a video shows, decoding none. `name` stands for the file in messages. */
export async function readIndex(path: string, open: OpenFile, name: string = path): Promise<VideoIndex> {
  const file = await open(path);
  const { input, close } = openVideo(path, open);
  const refuse = (cause: string): UserError => new UserError('invalid', `${name}: ${cause}`);
  try {
    if (file.size === 0) throw refuse('the file is empty; copy or download it again');
    const sniffed = await sniffContainer(file);
    const format = (await input.canRead()) ? await input.getFormat() : undefined;
    const container = CONTAINERS.find(([known]) => known === format)?.[1];
    if (isForeign(sniffed))
      throw refuse(`the index of ${sniffed?.toUpperCase()} files cannot be read; convert it to MP4 with ffmpeg`);
    if (!container && sniffed) throw refuse(CUT_SHORT);
    if (!container) throw refuse('not a video; use an MP4, MOV, WebM, MKV, MPEG-TS or HLS file');
    const boxed = container === 'mp4' || container === 'mov';
    const { moov, whole } = boxed ? await readMovie(file) : { whole: true };
    if (boxed && !moov) throw refuse(`its index is missing, so ${CUT_SHORT}`);
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw refuse('it has no video track; choose a file with pictures');
    if (await track.isLive()) throw refuse('a live stream has no last frame yet; try again when it has ended');
    const edits = (moov && videoTracks(moov).find(({ id }) => id === track.id)?.edits) ?? [];
    const timing = await readTiming(input, track, container, edits);
    if (!timing) throw refuse(`pictures are missing, so ${CUT_SHORT}`);
    const warning = whole ? {} : { warning: 'The file is cut short: its last pictures may be missing.' };
    return { container, ...(await describe(input, track)), ...warning, ...timing };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError('invalid', `${name}: the file is damaged (${messageOf(error)}); copy or download it again`, {
      cause: error,
    });
  } finally {
    await close();
    await file.close?.();
  }
}

type Description = Pick<VideoIndex, 'codec' | 'codec_string' | 'audio_codec' | 'width' | 'height' | 'rotation'>;

async function describe(input: Input, track: InputVideoTrack): Promise<Description> {
  const codec = (await track.getCodec()) ?? String(await track.getInternalCodecId());
  const audio = await input.getPrimaryAudioTrack();
  return {
    codec: codec === 'avc' ? 'h264' : codec,
    codec_string: await track.getCodecParameterString(),
    audio_codec: audio && ((await audio.getCodec()) ?? String(await audio.getInternalCodecId())),
    width: await track.getDisplayWidth(),
    height: await track.getDisplayHeight(),
    rotation: await track.getRotation(),
  };
}

type Timing = Omit<VideoIndex, keyof Description | 'container'>;

async function readTiming(
  input: Input,
  track: InputVideoTrack,
  container: VideoIndex['container'],
  edits: Edit[],
): Promise<Timing | undefined> {
  const timescale = await track.getTimeResolution();
  const sink = new EncodedPacketSink(track);
  const stored = new Set<number>();
  let latest = { timestamp: -Infinity, duration: 0 };
  for await (const packet of sink.packets(undefined, undefined, { metadataOnly: true })) {
    stored.add(Math.round(packet.timestamp * timescale));
    if (packet.timestamp > latest.timestamp) latest = packet;
  }
  const rising = [...stored].sort((a, b) => a - b);
  const ticks = edits.length > 0 ? applyEdits(rising, edits, timescale) : rising;
  const [start, last] = [ticks[0], ticks.at(-1)];
  if (start === undefined || last === undefined) return undefined;

  const lastDuration = Math.round(latest.duration * timescale) || last - (ticks.at(-2) ?? last) || timescale / 25;
  const hidden = Math.max(start - (rising[0] ?? start), 0);
  const spliced = edits.filter((edit) => edit.from >= 0).length > 1;
  const timing = { timescale, start, hidden, spliced, runs: runsOf(ticks, lastDuration) };
  const stated = (await input.getDurationFromMetadata()) ?? 0;
  const found = (last + lastDuration - start) / timescale;
  if (container === 'hls' && stated > 0 && timing.runs.some(([, duration]) => duration / timescale > stated + 60)) {
    const warning = 'Its timestamps disagree with its playlist, so frame times are estimates.';
    return { ...timing, runs: [[ticks.length, (stated * timescale) / ticks.length]], warning };
  }
  if (container !== 'hls' && stated - last / timescale > 1 && stated - (await input.computeDuration()) > 1) {
    return {
      ...timing,
      warning: `The file is cut short: it ends at ${formatTime(found * 1000)} of ${formatTime(stated * 1000)}.`,
    };
  }
  return timing;
}

/** The frames that an edit list shows, and when. mediabunny has applied the start of the first edit, and no more. */
function applyEdits(ticks: readonly number[], edits: readonly Edit[], timescale: number): number[] {
  const shown: number[] = [];
  let cursor = 0;
  let applied: number | undefined;
  for (const edit of edits) {
    // A fragmented file states no duration.
    const duration = Math.round(edit.duration * timescale) || (edit.from < 0 ? 0 : Infinity);
    if (edit.from >= 0) {
      applied ??= cursor - Math.round(edit.from * timescale);
      const from = Math.round(edit.from * timescale) + applied;
      for (const tick of ticks) if (tick >= from && tick < from + duration) shown.push(tick - from + cursor);
    }
    cursor += duration;
  }
  return applied === undefined ? [...ticks] : shown;
}

import { UserError } from '@touchline/model';
import { Conversion, Mp4OutputFormat, Output, StreamTarget, type StreamTargetChunk } from 'mediabunny';
import type { OpenFile } from './media-file.ts';
import { openVideo } from './open-video.ts';

/** Sound that every browser plays from an MP4. Any other could keep the pictures from playing. */
export const PORTABLE_AUDIO: readonly string[] = ['aac', 'mp3', 'opus', 'flac'];

/** Copies a video's packets into an MP4, decoding nothing. `progress` runs from 0 to 1. */
export async function remux(
  path: string,
  open: OpenFile,
  write: (bytes: Uint8Array, position: number) => Promise<unknown>,
  progress: (share: number) => void,
): Promise<void> {
  const { input, close } = openVideo(path, open);
  try {
    const sink = new WritableStream<StreamTargetChunk>({
      write: async ({ data, position }) => void (await write(data, position)),
    });
    const conversion = await Conversion.init({
      input,
      output: new Output({
        format: new Mp4OutputFormat({ fastStart: false }),
        target: new StreamTarget(sink, { chunked: true }),
      }),
      tracks: 'primary',
      audio: async (track) => ({ discard: !PORTABLE_AUDIO.includes((await track.getCodec()) ?? '') }),
      copy: { mode: 'forced', shiftTolerance: Infinity },
      showWarnings: false,
    });
    if (!conversion.isValid || !conversion.utilizedTracks.some((track) => track.isVideoTrack())) {
      throw new UserError('invalid', 'Its video cannot be copied into an MP4; convert it to H.264 with ffmpeg');
    }
    conversion.onProgress = progress;
    await conversion.execute();
  } finally {
    await close();
  }
}

import {
  ADTS,
  CustomPathedSource,
  CustomSource,
  HLS,
  Input,
  Logging,
  LogLevel,
  MATROSKA,
  MP3,
  MP4,
  MPEG_TS,
  QTFF,
  WEBM,
} from 'mediabunny';
import type { OpenFile } from './media-file.ts';

// Its notes would go to standard output, which is kept for results.
Logging.level = LogLevel.Silent;

/** The caller disposes of it. */
export function openVideo(path: string, open: OpenFile): Input {
  const source = new CustomPathedSource(path, async (request) => {
    const file = await open(request.path);
    return new CustomSource({
      getSize: () => file.size,
      read: (start, end) => file.read(start, end),
      dispose: () => file.close?.(),
      prefetchProfile: 'fileSystem',
      // A failed read ahead fails again, and is reported, when those bytes are needed.
      handleUnhandledError: () => undefined,
    });
  });
  // The last two are what the sound of a stream may come in.
  const formats = [MP4, QTFF, WEBM, MATROSKA, MPEG_TS, HLS, ADTS, MP3];
  return new Input({ source, formats, formatOptions: { hls: { offsetTimestampsByDateTime: false } } });
}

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
import type { MediaFile, OpenFile } from './media-file.ts';

// Its notes would go to standard output, which is kept for results.
Logging.level = LogLevel.Silent;

export interface OpenVideo {
  input: Input;
  close(): Promise<void>;
}

export function openVideo(path: string, open: OpenFile): OpenVideo {
  // mediabunny lets go of most files as it goes, but not of all.
  const files = new Set<MediaFile>();
  const release = (file: MediaFile): unknown => files.delete(file) && file.close?.();
  let closed = false;
  const source = new CustomPathedSource(path, async (request) => {
    const file = await open(request.path);
    files.add(file);
    if (closed) await release(file);
    return new CustomSource({
      getSize: () => file.size,
      read: (start, end) => file.read(start, end),
      dispose: () => release(file),
      prefetchProfile: 'fileSystem',
      // A failed read ahead fails again, and is reported, when those bytes are needed.
      handleUnhandledError: () => undefined,
    });
  });
  // The last two are what the sound of a stream may come in.
  const formats = [MP4, QTFF, WEBM, MATROSKA, MPEG_TS, HLS, ADTS, MP3];
  const input = new Input({ source, formats, formatOptions: { hls: { offsetTimestampsByDateTime: false } } });
  const close = async (): Promise<void> => {
    closed = true;
    input.dispose();
    await Promise.all([...files].map(release));
  };
  return { input, close };
}

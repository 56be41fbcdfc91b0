import type { Format } from '../format.ts';
import { fileReader, folderReader } from '../hub/draft.ts';
import { outletWriter } from '../hub/outlet.ts';
import { keeper } from './cue.ts';
import { readSubtitles } from './read.ts';
import { writeVtt } from './write.ts';

export const vtt: Format = {
  name: 'vtt',
  takesVideos: true,
  extension: '.vtt',
  mediaType: 'text/vtt',
  detect: (source) => /^\s*WEBVTT\b/i.test(source.text),
  read: fileReader(readSubtitles),
  folder: { ...folderReader(/\.(?:vtt|srt)$/i, readSubtitles), sidecar: true },
  writer: outletWriter(keeper, writeVtt),
};

export const srt: Format = {
  name: 'srt',
  takesVideos: true,
  writtenAs: 'vtt',
  extension: '.srt',
  mediaType: 'application/x-subrip',
  detect: (source) => /^[ \t]*\d+:[\d:.,]+[ \t]*-->/m.test(source.text.slice(0, 2000)),
  read: vtt.read,
  folder: vtt.folder,
};

import type { Format } from '../format.ts';
import { fileReader, folderReader } from '../hub/draft.ts';
import { outletWriter } from '../hub/outlet.ts';
import { keeper } from './labels.ts';
import { readSportscode } from './read.ts';
import { writeSportscode } from './write.ts';

export const sportscode: Format = {
  name: 'sportscode',
  takesVideos: true,
  extension: '.xml',
  mediaType: 'application/xml',
  detect: (source) => /^\s*<(?:[?!]|file\b)/i.test(source.text),
  read: fileReader(readSportscode),
  folder: { ...folderReader(/\.xml$/i, readSportscode), sidecar: true },
  writer: outletWriter(keeper, writeSportscode),
};

import type { Format } from '../format.ts';
import { hasOlderLayout, readOlderLayout } from './older-layouts.ts';
import { readOsl } from './read.ts';
import { oslWriter } from './write.ts';

export const osl: Format = {
  name: 'osl',
  extension: '.json',
  mediaType: 'application/json',
  detect: (source) => source.looksLikeJson,
  read: (source, options) => (hasOlderLayout(source.outline().root) ? readOlderLayout : readOsl)(source, options),
  writer: oslWriter,
};

import type { Format } from '../format.ts';
import { fileReader } from '../hub/draft.ts';
import { isObject, type Json } from '../json/value.ts';
import { objectWriter } from '../objects/outlet.ts';
import { keeper } from './flags.ts';
import { readBurst } from './read.ts';
import { burstWriter } from './write.ts';

/** A list of categories alone starts a project that has them. */
function isBurst(root: Json): boolean {
  if (Array.isArray(root)) return isObject(root[0]) && root[0].has('synset');
  return isObject(root) && root.has('sequences') && !root.has('data');
}

export const burst: Format = {
  name: 'burst',
  extension: '.json',
  mediaType: 'application/json',
  countsFrames: true,
  detect: (source) => source.looksLikeJson && isBurst(source.outline().root),
  read: fileReader(readBurst),
  writer: objectWriter(keeper, burstWriter),
};

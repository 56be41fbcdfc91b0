import type { Format } from '../format.ts';
import { fileReader } from '../hub/draft.ts';
import { objectWriter } from '../objects/outlet.ts';
import { keeper } from './kinds.ts';
import { readSegments } from './read.ts';
import { uselessReply, wrappingOf } from './wrapping.ts';
import { segmentsWriter } from './write.ts';

export const segments: Format = {
  name: 'segments',
  extension: '.json',
  mediaType: 'application/json',
  countsFrames: true,
  detect: (source) =>
    source.looksLikeJson && (wrappingOf(source.outline().root) ?? uselessReply(source.outline().root)) !== undefined,
  read: fileReader(readSegments),
  writer: objectWriter(keeper, segmentsWriter),
};

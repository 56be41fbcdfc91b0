import type { Format } from '../format.ts';
import { type Draft, fileReader, folderReader } from '../hub/draft.ts';
import { outletWriter } from '../hub/outlet.ts';
import { objectIn } from '../hub/values.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json } from '../json/value.ts';
import { readCommentary } from './commentary.ts';
import { readFouls } from './fouls.ts';
import { FILE_NAMES, keeper } from './game.ts';
import { LISTS, readSpotting } from './read-spotting.ts';
import { writeSoccernet } from './write.ts';

function readerOf(root: Json): typeof readSpotting | undefined {
  if (!isObject(root) || root.has('data')) return undefined;
  if (LISTS.some((list) => Array.isArray(root.get(list)))) return readSpotting;
  if (objectIn(root, 'Actions')) return readFouls;
  return objectIn(root, 'segments') && readCommentary;
}

function translate(source: Source, draft: Draft): void {
  const root = source.json();
  const read = readerOf(root);
  if (!read || !isObject(root)) {
    throw source.refusal('not a SoccerNet file, which has "annotations", "predictions", "segments" or "Actions"');
  }
  read(root, source, draft);
}

export const soccernet: Format = {
  name: 'soccernet',
  extension: '.json',
  mediaType: 'application/json',
  detect: (source) => source.looksLikeJson && readerOf(source.outline().root) !== undefined,
  read: fileReader(translate),
  folder: folderReader(FILE_NAMES, translate),
  writer: outletWriter(keeper, writeSoccernet),
};

import { extraOf, fileNameOf, folderOf, liveRecords, type Sample, slashed } from '@touchline/model';
import type { Draft } from '../hub/draft.ts';
import { Keeper } from '../hub/kept.ts';
import { numberIn, objectOf, textIn, without } from '../hub/values.ts';
import { joinPath, withoutExtension } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { parseStored } from '../json/parse.ts';
import type { Json, JsonObject } from '../json/value.ts';

export const keeper: Keeper = new Keeper('soccernet');

/** Which video of which game a sample is. */
export interface GameHalf {
  game: string;
  half?: number;
}

/** By what its import kept, else by SoccerNet's names for media: `GAME/1_720p.mkv`, `GAME/224p.mp4`. */
export function findGameHalf(sample: Json, path = ''): GameHalf | undefined {
  const kept = keeper.of(sample);
  const game = textIn(kept, 'game');
  if (game !== undefined) return { game, half: numberIn(kept, 'half') };
  const named = /(?:^|\/)(?:([12])(?:_(?:\d+p|HQ|ResNET\w*|baidu\w*))?|\d+p)(?:\.\w+)?$/i.exec(path);
  return named ? { game: folderOf(path), half: named[1] ? Number(named[1]) : undefined } : undefined;
}

export function gameHalfOf({ records }: Sample): GameHalf | undefined {
  const kept = extraOf(liveRecords(records, 'sample')[0] ?? {}, 'touchline');
  return findGameHalf(objectOf({ touchline: parseStored(kept ?? 'null') }), liveRecords(records, 'input')[0]?.path);
}

export function gameOf(root: JsonObject, source: Source): string {
  const stated = slashed(textIn(root, 'UrlLocal') || textIn(root, 'Url') || '').trim();
  return stated.replace(/^\/+|\/+$/g, '') || folderOf(source.path) || withoutExtension(source.path);
}

export interface Part extends GameHalf {
  /** The key under which the file holds it. */
  list: 'annotations' | 'predictions' | 'segments';
  /** The game has one video, not one for each half. */
  whole: boolean;
}

export const FILE_NAMES = /^(?:Labels(?:-v2.*|-ball.*)?|results_spotting.*|\d_asr)\.json$/i;

/** A file that has been renamed goes back under the name that SoccerNet's tools look for. */
function fileOf({ half, list, whole }: Part, lists: readonly string[], { path }: Source): string {
  if (FILE_NAMES.test(fileNameOf(path))) return path;
  if (list === 'segments') return `${half}_asr.json`;
  return lists.includes('annotations') ? `Labels-${whole ? 'ball' : 'v2'}.json` : 'results_spotting.json';
}

/** The sample that a part of a file goes to. A game's labels, predictions and commentary share theirs. */
export function sampleFor(part: Part, root: JsonObject, source: Source, draft: Draft): JsonObject {
  const { game, half, list, whole } = part;
  const id = whole ? game : `${game}/${half}`;
  const beside = source.videoBeside((stem) => (whole ? /^\d+p$/ : new RegExp(`^${half}(?:_|$)`)).test(stem));
  const video = beside ?? joinPath(folderOf(source.path) || game, whole ? '224p.mp4' : `${half}_224p.mkv`);
  if (game === withoutExtension(source.path) && !root.has('UrlLocal')) draft.result.madeUp.game = game;
  const known = draft.find(id);
  const sample = known && !keeper.of(known)?.has(list) ? known : draft.add(id, video);
  keeper.keep(sample, 'game', game);
  keeper.keep(sample, 'half', half);
  const lists = ['annotations', 'predictions', 'segments'].filter(
    (key) => key === list || Array.isArray(root.get(key)),
  );
  keeper.keep(sample, list, objectOf({ file: fileOf(part, lists, source), root: without(root, lists) }));
  return sample;
}

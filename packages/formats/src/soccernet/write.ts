import { folderOf } from '@touchline/model';
import { DEFAULT_HEAD } from '../hub/draft.ts';
import { idOf, type Outlet } from '../hub/outlet.ts';
import { asText, attributeName, attributesOf, listIn, numberIn, objectIn, objectOf, textIn } from '../hub/values.ts';
import { joinPath, withoutExtension } from '../intake/folder.ts';
import { printIndented } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { CLASSES, usesClasses } from './classes.ts';
import { writeCommentary } from './commentary.ts';
import { writeFouls } from './fouls.ts';
import { findGameHalf, keeper } from './game.ts';
import { LISTS } from './read-spotting.ts';

interface GameFile {
  stem: string;
  root: JsonObject;
  /** The lists that the file has even when they are empty. */
  lists: Set<string>;
  items: { list: string; event: Json; half: number | undefined }[];
}

function gameTime(at: number, half: number | undefined): string {
  const seconds = Math.floor(Math.max(at, 0) / 1000);
  const clock = [Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, '0')).join(':');
  return half === undefined ? clock : `${half} - ${clock}`;
}

function itemOf(event: Json, sampleHalf: number | undefined, outlet: Outlet): Json {
  if (!isObject(event)) return event;
  const kept = keeper.of(event);
  const at = numberIn(event, 'position_ms');
  const half = numberIn(kept, 'in_half') ?? sampleHalf;
  // SoccerNet's tools take whole numbers only, so a fraction is written only where the file had it.
  const position = at === undefined || at === numberIn(kept, 'position_ms') ? at : Math.round(at);
  const [written, writtenAt] = listIn(kept, 'gameTime');
  const confidence = numberIn(event, 'confidence_score') === undefined ? undefined : textIn(event, 'confidence_score');
  const item = objectOf({
    gameTime: writtenAt === (at ?? null) ? written : at === undefined ? undefined : gameTime(at, half),
    label: event.get('label'),
    position: at === undefined ? event.get('position_ms') : String(position),
    half: kept?.get('half') ?? (event.has('confidence_score') && half !== undefined ? String(half) : undefined),
    confidence: confidence ?? event.get('confidence_score') ?? undefined,
  });
  for (const [key, value] of attributesOf(event)) {
    if (item.has(attributeName(key))) outlet.lose('attributes named like one of SoccerNet’s own fields');
    else item.set(attributeName(key), value);
  }
  outlet.named(textIn(event, 'label'));
  outlet.loseKept(event);
  if (event.has('end_ms')) outlet.lose('ends of events');
  if (position !== at) outlet.lose('fractions of a millisecond');
  if (asText(event.get('head') ?? DEFAULT_HEAD) !== DEFAULT_HEAD) outlet.lose('heads of events');
  return item;
}

function print(outlet: Outlet, stem: string, root: JsonObject): void {
  outlet.file(stem, '.json', [printIndented(root), '\n']);
}

/** The file that a sample's list came from, which is in the game's folder unless it came in a tree. */
function keptFile(sample: JsonObject, list: string, game: string): Pick<GameFile, 'stem' | 'root'> | undefined {
  const kept = objectIn(keeper.of(sample), list);
  const path = textIn(kept, 'file');
  if (path === undefined) return undefined;
  const stem = withoutExtension(folderOf(path) === '' ? joinPath(game, path) : path);
  return { stem, root: objectIn(kept, 'root') ?? new Map() };
}

function printGame({ stem, root, lists, items }: GameFile, outlet: Outlet): void {
  const file = new Map([...root].filter(([key]) => key.startsWith('Url')));
  for (const list of LISTS) {
    const own = items.filter((item) => item.list === list).sort((a, b) => (a.half ?? 0) - (b.half ?? 0));
    const written = keeper.inOrder(own, ({ event }) => event).map(({ event, half }) => itemOf(event, half, outlet));
    if (written.length > 0 || lists.has(list)) file.set(list, written);
  }
  if (!LISTS.some((list) => file.has(list))) file.set('annotations', []);
  print(outlet, stem, new Map([...file, ...[...root].filter(([key]) => !file.has(key))]));
}

/** A file for each game, unless its labels and its predictions came in two. */
export function writeSoccernet(outlet: Outlet): void {
  const fouls = objectIn(keeper.of(outlet.root), 'Actions');
  if (fouls) {
    print(outlet, 'annotations', writeFouls(fouls, outlet));
    return;
  }
  const names = outlet.taxonomy.labels.map(({ name }) => name);
  if (usesClasses(names)) for (const name of CLASSES) outlet.named(name);
  const files = new Map<string, GameFile>();
  const places = new Set<string>();
  for (const sample of outlet.samples) {
    const found = findGameHalf(sample, textIn(listIn(sample, 'inputs')[0], 'path'));
    const own = keeper.of(sample) !== undefined;
    const free = found && (own || !places.has(`${found.game}/${found.half ?? 1}`));
    const game = (free && found.game) || idOf(sample);
    const half = free && own ? found.half : ((free ? found.half : undefined) ?? 1);
    places.add(`${game}/${half ?? 1}`);

    const events = listIn(sample, 'events');
    const commentary = keptFile(sample, 'segments', game);
    if (commentary)
      print(outlet, commentary.stem, new Map(commentary.root).set('segments', writeCommentary(sample, outlet)));
    outlet.loseRest(
      sample,
      ...(Array.isArray(sample.get('events')) ? ['events'] : []),
      commentary ? 'dense_captions' : '',
    );

    const [labels, predictions] = LISTS.map((list) => keptFile(sample, list, game));
    const fresh = {
      stem: joinPath(game, found && !found.half ? 'Labels-ball' : 'Labels-v2'),
      root: objectOf({ UrlLocal: game }),
    };
    const fileFor = (list: string): GameFile => {
      const { stem, root } = (list === 'predictions' ? (predictions ?? labels) : (labels ?? predictions)) ?? fresh;
      const file = files.get(stem) ?? { stem, root, lists: new Set(), items: [] };
      files.set(stem, file);
      return file;
    };
    if (!commentary) fileFor('annotations');
    if (labels) fileFor('annotations').lists.add('annotations');
    if (predictions) fileFor('predictions').lists.add('predictions');
    for (const event of events) {
      const predicted = isObject(event) ? event.has('confidence_score') : predictions && !labels;
      const list = predicted ? 'predictions' : 'annotations';
      fileFor(list).items.push({ list, event, half });
    }
  }
  for (const file of files.values()) printGame(file, outlet);
  if (outlet.samples.length === 0) print(outlet, 'Labels-v2', objectOf({ annotations: [] }));
}

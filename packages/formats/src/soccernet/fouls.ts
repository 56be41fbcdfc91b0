import { fileNameOf, folderOf, isVideoFile, slashed } from '@touchline/model';
import type { Draft } from '../hub/draft.ts';
import { idOf, type Outlet } from '../hub/outlet.ts';
import { listIn, numberIn, objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { joinPath, withoutExtension } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject, setBeside } from '../json/value.ts';
import { preview } from '../osl/fields.ts';
import { keeper } from './game.ts';

/* SoccerNet-MVFoul, `annotations.json`: a sample for each action, a head for each property, an input for each clip. */

const COUNT = 'Number of actions';

/** `Url` starts from wherever its authors kept the dataset. The clips are in the actions' folders beside the file. */
function inputOf(clip: Json, source: Source): Json {
  const url = textIn(clip, 'Url');
  if (!isObject(clip) || url === undefined) return clip;
  const path = isVideoFile(url) ? slashed(url) : `${slashed(url)}.mp4`;
  const beside = joinPath(folderOf(source.path), fileNameOf(folderOf(path)));
  const found = source.folder.list(beside).files.includes(fileNameOf(path));
  return new Map([...clip, ...objectOf({ type: 'video', path: found ? joinPath(beside, fileNameOf(path)) : path })]);
}

export function readFouls(root: JsonObject, source: Source, draft: Draft): void {
  const actions = objectIn(root, 'Actions') ?? new Map<string, Json>();
  const header = without(root, ['Actions']);
  // A count that is right is counted again on export.
  if (numberIn(header, COUNT) === actions.size) header.set(COUNT, true);
  keeper.on(draft.root).set('Actions', header);
  draft.result.madeUp.head = undefined;
  for (const [key, action] of actions) {
    const sample = draft.add(`action_${key}`);
    keeper.keep(sample, 'action', key);
    if (!isObject(action)) {
      source.warn(`Actions[${JSON.stringify(key)}]`, `${preview(action)} is not an object`);
      keeper.on(sample).set('unreadable', action);
      continue;
    }
    const [labels, metadata, blank]: [JsonObject, JsonObject, Json[]] = [new Map(), new Map(), []];
    for (const [name, value] of action) {
      if (name === 'Clips' && Array.isArray(value)) {
        sample.set(
          'inputs',
          value.map((clip) => inputOf(clip, source)),
        );
      } else if (name === 'UrlLocal' || name === 'Clips' || typeof value !== 'string') metadata.set(name, value);
      else if (value === '') {
        draft.list(name);
        blank.push(name);
      } else {
        const marking = objectOf({ label: value });
        draft.list(name, value);
        draft.markPrediction(marking);
        labels.set(name, marking);
      }
    }
    sample.set('metadata', metadata).set('labels', labels);
    keeper.keep(sample, 'blank', blank);
  }
}

function clipOf(input: Json): Json {
  if (!isObject(input) || !input.has('path')) return input;
  return new Map([['Url', withoutExtension(textIn(input, 'path') ?? '')], ...without(input, ['type', 'path'])]);
}

function actionOf(sample: JsonObject, outlet: Outlet): Json {
  const kept = keeper.of(sample);
  const labels = objectIn(sample, 'labels') ?? new Map<string, Json>();
  const unreadable = kept?.get('unreadable');
  outlet.loseRest(sample, 'inputs', 'labels', 'metadata');
  if (unreadable !== undefined && labels.size === 0) return unreadable;
  const action = new Map(objectIn(sample, 'metadata'));
  for (const head of new Set([...outlet.taxonomy.heads.map(({ name }) => name), ...labels.keys()])) {
    const marking = objectIn(labels, head);
    const value = marking?.get('label') ?? marking?.get('labels');
    outlet.named(textIn(marking, 'label'));
    if (marking) outlet.lose('other fields of classifications', without(marking, ['label', 'labels']).size);
    if (value !== undefined || listIn(kept, 'blank').includes(head)) action.set(head, value ?? '');
  }
  return action.has('Clips') ? action : action.set('Clips', listIn(sample, 'inputs').map(clipOf));
}

export function writeFouls(header: JsonObject, outlet: Outlet): JsonObject {
  const actions: JsonObject = new Map();
  for (const sample of outlet.samples) {
    const key = textIn(keeper.of(sample), 'action') ?? idOf(sample).replace(/^action_/, '');
    setBeside(actions, key, actionOf(sample, outlet));
  }
  const root = new Map(header).set('Actions', actions);
  return root.get(COUNT) === true ? root.set(COUNT, actions.size) : root;
}

import { DEFAULT_HEAD, type Draft } from '../hub/draft.ts';
import { Keeper } from '../hub/kept.ts';
import { asText, attributeKey, attributeName, attributesOf, listIn, numberOrText } from '../hub/values.ts';
import type { Json, JsonObject } from '../json/value.ts';

/* An instance's labels are its event's attributes: one for each group, a list where a group repeats. */

export const keeper: Keeper = new Keeper('sportscode');

export type GroupLabel = [group: string, text: string];

const UNGROUPED = 'tags';
const RESERVED = [UNGROUPED, 'free_text'];

function usualLabels(event: JsonObject): GroupLabel[] {
  const labels = [...attributesOf(event)].flatMap(([key, value]) => {
    const group = key === UNGROUPED ? '' : attributeName(key, ...RESERVED);
    const texts = key === 'free_text' ? [] : Array.isArray(value) ? value : [value];
    return texts.map((text): GroupLabel => [group, asText(text)]);
  });
  const head = asText(event.get('head') ?? DEFAULT_HEAD);
  if (head !== DEFAULT_HEAD) labels.push(['head', head]);
  if (event.has('confidence_score')) labels.push(['confidence_score', asText(event.get('confidence_score'))]);
  return labels;
}

export function labelsOf(event: JsonObject): GroupLabel[] {
  const left = usualLabels(event);
  const ordered = listIn(keeper.of(event), 'groups').flatMap((group) => {
    const index = left.findIndex(([name]) => name === group);
    return index < 0 ? [] : left.splice(index, 1);
  });
  return [...ordered, ...left];
}

export function readLabels(labels: readonly GroupLabel[], event: JsonObject, draft: Draft): void {
  const groups = new Map<string, string[]>();
  for (const [group, text] of labels) {
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)?.push(text);
  }
  for (const [group, texts] of groups) {
    const only = texts.length === 1 ? texts[0] : undefined;
    const number: Json = numberOrText(only ?? '');
    const confidence = group === 'confidence_score' || (draft.options.predictions && /^confidence$/i.test(group));
    if (group === 'head' && only && only !== DEFAULT_HEAD) event.set('head', only);
    else if (confidence && typeof number !== 'string') event.set('confidence_score', number);
    else event.set(group === '' ? UNGROUPED : attributeKey(group, ...RESERVED), only ?? texts);
  }
  const usual = usualLabels(event);
  if (labels.some(([group], index) => group !== usual[index]?.[0])) {
    keeper.keep(
      event,
      'groups',
      labels.map(([group]) => group),
    );
  }
}

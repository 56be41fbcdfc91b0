import { checkSpan, DEFAULT_HEAD, type Draft } from '../hub/draft.ts';
import { asText, objectOf, textIn } from '../hub/values.ts';
import { decimalMarkOf, plainNumber } from '../intake/numbers.ts';
import type { Source } from '../intake/source.ts';
import { SECONDS } from '../intake/times.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { attributesOfElement, nodeOf } from '../xml/nodes.ts';
import { childOf, childrenOf, isPlain, readXml, tagOf, textOfElement, type XmlElement } from '../xml/tree.ts';
import { type GroupLabel, keeper, readLabels } from './labels.ts';

const FIELDS = ['id', 'start', 'end', 'code', 'free_text'];
/** Of 255. A darker colour would vanish on the timeline, so the label gets one of ours. */
const DARKEST = 64;

/** Undefined for one that has more to it than a text and a group, which is kept whole. */
function labelOf(label: XmlElement): GroupLabel | undefined {
  const [group, text] = [childOf(label, 'group'), childOf(label, 'text')];
  const parts = childrenOf(label);
  const usual = parts.length === (group ? 2 : 1) && parts.every(isPlain) && attributesOfElement(label).size === 0;
  return text && usual ? [group ? textOfElement(group) : '', textOfElement(text)] : undefined;
}

function readInstance(instance: XmlElement, place: string, source: Source, draft: Draft): JsonObject {
  const fields = new Map<string, string>();
  const labels: GroupLabel[] = [];
  const rest: Json[] = [];
  for (const child of childrenOf(instance)) {
    const tag = tagOf(child);
    const label = tag === 'label' ? labelOf(child) : undefined;
    if (label) labels.push(label);
    else if (FIELDS.includes(tag) && !fields.has(tag) && isPlain(child)) fields.set(tag, textOfElement(child));
    else rest.push(nodeOf(child));
  }
  const code = fields.get('code');
  const event = objectOf({ head: DEFAULT_HEAD, label: code });
  const time = (tag: string, key: string): [string | undefined, number | undefined] => {
    const written = fields.get(tag)?.trim();
    // Seconds are never written in groups of thousands, so a lone comma is the decimal mark.
    const text =
      written && (plainNumber(written, decimalMarkOf([written]) ?? (written.includes(',') ? ',' : '.')) ?? written);
    return [text, text === undefined ? undefined : keeper.readTime(event, key, text, SECONDS)];
  };
  checkSpan(source, place, time('start', 'position_ms'), time('end', 'end_ms'));
  readLabels(labels, event, draft);
  draft.markPrediction(event);
  if (fields.has('free_text')) event.set('free_text', fields.get('free_text') ?? '');
  if (code === undefined) source.warn(place, 'has no code');
  else draft.list(asText(event.get('head')), code);
  keeper.on(event).set('ID', fields.get('id')?.trim() ?? null);
  if (!fields.has('end')) keeper.keep(event, 'endless', true);
  keeper.keep(event, 'attributes', attributesOfElement(instance));
  keeper.keep(event, 'rest', rest);
  return event;
}

function colorOf(row: XmlElement): string | undefined {
  const channels = ['r', 'g', 'b'].map((tag) => Math.round(Number(childOf(row, tag)?.text) / 257));
  if (!channels.every((value) => value >= 0 && value <= 255) || Math.max(...channels) < DARKEST) return undefined;
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function readSportscode(source: Source, draft: Draft): void {
  const root = readXml(source.name, source.unixText, source.limits);
  const lists = childrenOf(root, 'all_instances');
  if (lists.length === 0) {
    throw source.refusal(`XML, but not Sportscode’s: <${root.name}> has no <ALL_INSTANCES>; export an XML edit list`);
  }
  const sample = draft.addNamedAfter(source);
  const instances = lists.flatMap((list) => childrenOf(list, 'instance'));
  const headed = instances.some((instance) =>
    childrenOf(instance, 'label').some((one) => labelOf(one)?.[0] === 'head'),
  );
  const rowCodes = new Set<string>();
  for (const row of childrenOf(childOf(root, 'rows'), 'row')) {
    const [code, color] = [childOf(row, 'code'), colorOf(row)];
    if (!code) continue;
    rowCodes.add(textOfElement(code));
    if (!headed) draft.list(DEFAULT_HEAD, textOfElement(code));
    if (color) draft.colors.set(textOfElement(code), color);
  }
  const events = instances.map((instance, index) => readInstance(instance, `instance ${index + 1}`, source, draft));
  const codes = new Set(events.flatMap((event) => textIn(event, 'label') ?? []));
  // A file whose instances name their heads says nothing of the head of a row that has no instance.
  for (const code of rowCodes) if (headed && !codes.has(code)) draft.list(DEFAULT_HEAD, code);
  keeper.keepOrder(events);
  sample.set('events', events);

  // The file without its instances: all else is written back around them.
  for (const list of lists) list.children = childrenOf(list).filter((child) => tagOf(child) !== 'instance');
  keeper.keep(sample, 'file', nodeOf(root));
  if (childOf(root, 'rows')) {
    keeper.keep(
      sample,
      'rowless',
      [...codes].filter((code) => !rowCodes.has(code)),
    );
  }
}

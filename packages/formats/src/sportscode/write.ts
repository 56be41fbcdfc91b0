import { idOf, type Outlet } from '../hub/outlet.ts';
import { asText, listIn, numberIn, objectIn, textIn } from '../hub/values.ts';
import { SECONDS, writeTime } from '../intake/times.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { printNode } from '../xml/nodes.ts';
import { keeper, labelsOf } from './labels.ts';

/** An instance is a range, so a point event gets this much before and after it. */
const [LEAD_MS, LAG_MS] = [5000, 5000];

function isTag(node: Json | undefined, tag: string): node is Json[] {
  return Array.isArray(node) && asText(node[0]).toLowerCase() === tag;
}

function timesOf(event: JsonObject, outlet: Outlet): Json[] {
  const at = numberIn(event, 'position_ms');
  if (at !== undefined && !event.has('end_ms') && !keeper.of(event)?.has('endless')) {
    outlet.lose('exact moments of point events, which get 5 s before and after');
    return [
      ['start', writeTime(Math.max(at - LEAD_MS, Math.min(at, 0)), SECONDS)],
      ['end', writeTime(at + LAG_MS, SECONDS)],
    ];
  }
  return Object.entries({ start: 'position_ms', end: 'end_ms' })
    .filter(([, key]) => event.has(key))
    .map(([tag, key]) => [tag, keeper.writeTime(event, key, SECONDS)]);
}

function instancesOf(events: readonly JsonObject[], outlet: Outlet): Json[] {
  const given = events.map((event) => Number(textIn(keeper.of(event), 'ID'))).filter(Number.isSafeInteger);
  let lastId = given.reduce((a, b) => Math.max(a, b), 0);
  return events.map((event) => {
    const kept = keeper.of(event);
    const optional = (tag: string, value: Json | undefined): Json[] =>
      value === undefined || value === null ? [] : [[tag, asText(value)]];
    outlet.named(textIn(event, 'label'));
    return [
      'instance',
      objectIn(kept, 'attributes') ?? new Map(),
      ...optional('ID', kept?.has('ID') ? kept.get('ID') : ++lastId),
      ...timesOf(event, outlet),
      ...optional('code', event.get('label')),
      ...labelsOf(event).map(([group, text]) => ['label', ...optional('group', group || undefined), ['text', text]]),
      ...optional('free_text', event.get('free_text')),
      ...listIn(kept, 'rest'),
    ];
  });
}

/** Rows come back as they came while their label exists. A label that is new gets one in its own colour. */
function rowsOf(rows: Json[], wanted: ReadonlySet<string>, outlet: Outlet): Json[] {
  const colors = new Map(outlet.taxonomy.labels.map(({ name, color }) => [name, color]));
  const codeOf = (row: Json): string | undefined => {
    const code = isTag(row, 'row') ? row.find((child) => isTag(child, 'code')) : undefined;
    return code && asText(code.find((part, index) => index > 0 && typeof part === 'string'));
  };
  const exists = (code: string | undefined): boolean =>
    code === undefined || colors.has(code) || colors.has(code.trim());
  const kept = rows.filter((row) => exists(codeOf(row)));
  const present = new Set(kept.flatMap((row) => [codeOf(row), codeOf(row)?.trim()]));
  const added = [...colors].filter(([name]) => wanted.has(name) && !present.has(name));
  for (const name of [...present, ...added.map(([one]) => one)]) outlet.named(name);
  const channels = (color: string): Json[] =>
    ['R', 'G', 'B'].map((tag, index) => [tag, Number.parseInt(color.slice(1 + index * 2, 3 + index * 2), 16) * 257]);
  return [...kept, ...added.map(([name, color]) => ['row', ['code', name], ...channels(color)])];
}

function fileOf(sample: JsonObject, outlet: Outlet): Json[] {
  const kept = keeper.of(sample);
  const events = keeper.inOrder(outlet.entries(sample, 'events'), (event) => event);
  const skeleton = listIn(kept, 'file');
  const own = skeleton.some((node) => isTag(node, 'all_instances'));
  const file: Json[] = own ? skeleton : ['file', ['ALL_INSTANCES'], ['ROWS']];
  const heads = new Set(events.map((event) => textIn(event, 'head')));
  const wanted = own
    ? events.flatMap((event) => textIn(event, 'label') ?? []).filter((code) => !listIn(kept, 'rowless').includes(code))
    : outlet.taxonomy.labels.filter(({ headName }) => heads.has(headName)).map(({ name }) => name);
  const [list, rows] = ['all_instances', 'rows'].map((tag) => file.find((node) => isTag(node, tag)));
  return file.map((node) => {
    if (node === list) return [...node, ...instancesOf(events, outlet)];
    return node === rows ? rowsOf(node, new Set(wanted), outlet) : node;
  });
}

/** A file for each sample that has events, or came from one. */
export function writeSportscode(outlet: Outlet): void {
  const wanted = outlet.samples.filter((sample) => listIn(sample, 'events').length > 0 || keeper.of(sample));
  for (const sample of outlet.samples) outlet.loseRest(sample, 'events');
  outlet.lose('samples without events', outlet.samples.length - wanted.length);
  for (const sample of wanted.length > 0 ? wanted : [new Map()]) {
    const xml = printNode(fileOf(sample, outlet), () => outlet.lose('characters that XML cannot hold'));
    outlet.file(idOf(sample), '.xml', ['<?xml version="1.0" encoding="UTF-8"?>\n', xml, '\n']);
  }
}

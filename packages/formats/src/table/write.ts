import { DEFAULT_HEAD } from '../hub/draft.ts';
import { idOf, type Outlet } from '../hub/outlet.ts';
import { asText, attributesOf, listIn, numberIn, objectIn, textIn, without } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import { plainNumber } from '../intake/numbers.ts';
import { readTime, type TimeScale, writeTime } from '../intake/times.ts';
import { isObject, type JsonObject } from '../json/value.ts';
import { printCsvRow } from './csv.ts';
import { BLOCKS, type Column, KINDS, type Kind, keeper, keptColumns } from './layout.ts';
import { type Field, OWN_NAMES } from './names.ts';

interface Line {
  kind: Kind;
  sample: JsonObject;
  entry: JsonObject;
}

const MILLISECONDS: TimeScale = { unit: 'ms' };
const USUAL: readonly Field[] = ['sample', 'video', 'head', 'label', 'time'];

/** A row for each label. */
function classificationsOf(sample: JsonObject, outlet: Outlet): JsonObject[] {
  return [...(objectIn(sample, 'labels') ?? [])].flatMap(([head, marking]) => {
    if (!isObject(marking)) outlet.lose('unreadable entries');
    if (!isObject(marking)) return [];
    if (!Array.isArray(marking.get('labels'))) return [new Map(marking).set('head', head)];
    if (listIn(marking, 'labels').length === 0) outlet.lose('classifications with no label');
    const rows = listIn(keeper.of(marking), 'rows').filter(isObject);
    return listIn(marking, 'labels').map((label) => {
      const own = rows.find((row) => row.get('label') === label) ?? marking;
      return without(own, ['labels']).set('head', head).set('label', label);
    });
  });
}

function linesOf(sample: JsonObject, outlet: Outlet): Line[] {
  const lines = KINDS.flatMap((kind) => {
    const entries =
      kind === 'classification' ? classificationsOf(sample, outlet) : outlet.entries(sample, BLOCKS[kind]);
    return entries.map((entry) => ({ kind, sample, entry }));
  });
  outlet.loseRest(sample, 'inputs', ...Object.values(BLOCKS));
  if (lines.length === 0) outlet.lose('samples without annotations');
  const inputs = lines.length === 0 ? [] : listIn(sample, 'inputs');
  const named = new Set(lines.map(({ entry }) => textIn(keeper.of(entry), 'video')));
  outlet.lose(
    'media paths after a sample’s first',
    inputs.slice(1).filter((input) => !named.has(textIn(input, 'path') ?? '')).length,
  );
  for (const input of inputs.filter(isObject))
    outlet.lose('other fields of inputs', without(input, ['type', 'path']).size);
  return lines;
}

type Layout = Omit<Column, 'name'>;

/** A time keeps its spelling where that suits the column: `0:33` from another table has no place among numbers. */
function spelled(ms: number, spelling: string | undefined, { scale = MILLISECONDS, mixed }: Layout): string {
  if (spelling === undefined || readTime(spelling, scale) !== ms) return writeTime(ms, scale);
  return mixed || scale.unit === 'clock' || plainNumber(spelling, '.') !== undefined ? spelling : writeTime(ms, scale);
}

function timeOf(entry: JsonObject, key: string, column: Layout): string {
  const ms = numberIn(entry, key);
  return ms === undefined ? asText(entry.get(key)) : spelled(ms, textIn(keeper.of(entry), key), column);
}

function durationOf(entry: JsonObject, start: number | undefined, column: Layout): string {
  const [end, spelling] = [numberIn(entry, 'end_ms'), textIn(keeper.of(entry), 'duration')];
  if (start === undefined || end === undefined) return spelling ?? asText(entry.get('end_ms'));
  return spelled(end - start, spelling, column);
}

function cellOf({ kind, sample, entry }: Line, column: Layout): string {
  const { field, key = '' } = column;
  const startKey = entry.has('start_ms') && !entry.has('position_ms') ? 'start_ms' : 'position_ms';
  const noEnd = entry.has('end_ms') ? undefined : (textIn(keeper.of(entry), 'no_end') ?? '');
  switch (field) {
    case 'kind':
      return kind;
    case 'sample':
      return textIn(keeper.of(sample), 'unnamed') === idOf(sample) ? '' : idOf(sample);
    case 'video':
      return textIn(keeper.of(entry), 'video') ?? textIn(listIn(sample, 'inputs')[0], 'path') ?? '';
    case 'time':
      return timeOf(entry, startKey, column);
    case 'end':
      return noEnd ?? timeOf(entry, 'end_ms', column);
    case 'duration':
      return noEnd ?? durationOf(entry, numberIn(entry, startKey), column);
    case 'confidence':
      return asText(entry.get('confidence_score'));
    default:
      return asText(entry.get(field ?? key));
  }
}

/** The columns that the table came with, or ours, and then whatever the lines need beyond those. */
function columnsFor(lines: readonly Line[], outlet: Outlet): Column[] {
  const own = (field: Field): Column => ({ name: OWN_NAMES[field], field });
  const kept = keptColumns(outlet.root);
  const columns = kept.length > 0 ? kept : USUAL.map(own);
  const has = (field: Field): boolean => columns.some((column) => column.field === field);
  const need = (field: Field, isImplied: (cell: string, line: Line) => boolean = (cell) => cell === ''): void => {
    if (!has(field) && !lines.every((line) => isImplied(cellOf(line, { field }), line))) columns.push(own(field));
  };
  need(
    'sample',
    (cell, line) => cell === '' || (has('video') && cell === withoutExtension(cellOf(line, { field: 'video' }))),
  );
  need('head', (cell) => cell === '' || cell === DEFAULT_HEAD);
  need('label');
  need('time');
  if (!has('duration')) need('end');
  need('confidence');
  const [timed, untimed] = has('label') ? ['event', 'classification'] : ['dense_caption', 'caption'];
  need('kind', (cell) => cell === (has('time') ? timed : untimed));
  const keys = new Set(columns.map(({ key }) => key));
  const fieldNames = Object.values(OWN_NAMES).filter((name) => name !== 'text');
  for (const key of lines.flatMap(({ entry }) => [...attributesOf(entry).keys()])) {
    if (!keys.has(key))
      columns.push({ name: fieldNames.includes(key.toLowerCase()) ? `${key} (attribute)` : key, key });
    keys.add(key);
  }
  const unnamed = (line: Line): boolean => keeper.of(line.sample)?.has('unnamed') === true;
  if (!has('video'))
    outlet.lose(
      'media paths',
      new Set(
        lines.filter((line) => !unnamed(line) && listIn(line.sample, 'inputs').length > 0).map(({ sample }) => sample),
      ).size,
    );
  return columns;
}

/** One table for the whole project. The mark at its start tells Excel that it is UTF-8, and is left out of plain ASCII. */
export function writeCsv(outlet: Outlet): void {
  const lines = keeper.inOrder(
    outlet.samples.flatMap((sample) => linesOf(sample, outlet)),
    ({ entry }) => entry,
  );
  const columns = columnsFor(lines, outlet);
  for (const { entry } of lines) outlet.named(textIn(entry, 'label'));
  const rows = [
    columns.map(({ name }) => name),
    ...lines.map((line) => columns.map((column) => cellOf(line, column))),
  ].map(printCsvRow);
  outlet.file('annotations', '.csv', rows.some((row) => /\P{ASCII}/u.test(row)) ? ['\uFEFF', ...rows] : rows);
}

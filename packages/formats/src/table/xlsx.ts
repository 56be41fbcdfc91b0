import { limitError, quote } from '@touchline/model';
import { decodeText } from '../intake/decode.ts';
import type { Source } from '../intake/source.ts';
import { childOf, childrenOf, readXml, tagOf, type XmlElement } from '../xml/tree.ts';
import { findHeader, type Grid, type Row, rowOf } from './grid.ts';

const WORKBOOK = 'xl/workbook.xml';
const DAY_MS = 86_400_000;
/** Empty cells take no room in the file, and so need a limit of their own. */
const CELLS_PER_ANNOTATION = 100;
/** The formats that Excel knows by number and that show a date or a time. */
const BUILT_IN = new Map<number, string>([
  ...[14, 15, 16, 17].map((id): [number, string] => [id, 'd']),
  ...[18, 20].map((id): [number, string] => [id, 'h:mm']),
  ...[19, 21, 45, 46, 47].map((id): [number, string] => [id, 'mm:ss']),
  [22, 'd h:mm'],
]);

interface Workbook {
  strings: string[];
  /** By style. */
  formats: string[];
  epoch: number;
}

export function isWorkbook(source: Source): boolean {
  return source.archive?.list('xl').files.includes('workbook.xml') === true;
}

function partOf(source: Source, path: string): XmlElement | undefined {
  const [bytes, name] = [source.archive?.read(path), `${source.name}: ${path}`];
  return bytes && readXml(name, decodeText(name, bytes, source.notes), source.limits);
}

/** Without the phonetic hints that Japanese text has. */
function stringOf(holder: XmlElement | undefined): string {
  const runs = childrenOf(holder).filter((child) => tagOf(child) === 't' || tagOf(child) === 'r');
  const text = runs.map((run) => (tagOf(run) === 't' ? run : childOf(run, 't'))?.text ?? '').join('');
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}

function formatsOf(styles: XmlElement | undefined): string[] {
  const own = new Map(
    childrenOf(childOf(styles, 'numfmts')).map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return childrenOf(childOf(styles, 'cellxfs')).map(({ attributes: { numFmtId } }) => {
    const code = own.get(numFmtId) ?? BUILT_IN.get(Number(numFmtId)) ?? '';
    return code.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, '').toLowerCase();
  });
}

/** Dates and times are counts of days. A time comes out as it was typed, so `12:30` is what it is in a CSV file. */
function numberText(value: number, format: string, epoch: number): string {
  const ms = Math.round(value * DAY_MS);
  if (!/[dyhs]/.test(format) || !(ms >= 0 && ms < 1e14)) return String(Number(value.toPrecision(15)));
  if (/[dy]/.test(format))
    return new Date(epoch + ms)
      .toISOString()
      .replace(/T00:00:00.000Z|.000Z|Z/, '')
      .replace('T', ' ');
  const clock = String(Math.floor(ms / 3_600_000)).padStart(2, '0') + new Date(ms).toISOString().slice(13, 23);
  return clock.replace(format.includes('s') ? /\.000$/ : /(?::00)?\.000$/, '');
}

function cellText(cell: XmlElement, { strings, formats, epoch }: Workbook): string {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const value = childOf(cell, 'v')?.text ?? '';
  if (type === 'inlineStr') return stringOf(childOf(cell, 'is'));
  if (value === '') return '';
  if (type === 's') return strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  return type === 'n' && Number.isFinite(Number(value))
    ? numberText(Number(value), formats[Number(style)] ?? '', epoch)
    : value;
}

function positionOf(reference: string): [column: number, row: number] {
  const [, letters = '', digits] = /^([A-Z]{1,3})(\d*)$/.exec(reference) ?? [];
  return [[...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1, Number(digits)];
}

function rowsOf(sheet: XmlElement | undefined, book: Workbook, source: Source): Row[] {
  const rows = new Map<number, string[]>();
  let [number, room] = [0, source.limits.annotations * CELLS_PER_ANNOTATION];
  const put = (cells: string[], column: number, text: string): void => {
    room -= Math.max(column + 1 - cells.length, 1);
    if (room < 0) throw limitError(source.name, 'annotations', source.limits);
    if (text !== '') cells[column] = text;
  };
  for (const row of childrenOf(childOf(sheet, 'sheetdata'), 'row')) {
    const cells: string[] = [];
    let column = -1;
    for (const cell of childrenOf(row, 'c')) {
      column = Math.max(positionOf(cell.attributes.r ?? '')[0], column + 1);
      const text = cellText(cell, book);
      if (text !== '') put(cells, column, text);
    }
    number = Number(row.attributes.r) || number + 1;
    rows.set(number, cells);
  }
  // A cell that is merged down over several rows holds for each of them.
  for (const { attributes } of childrenOf(childOf(sheet, 'mergecells'))) {
    const [first = '', last = ''] = attributes.ref?.split(':') ?? [];
    const [[column, top], [, bottom]] = [positionOf(first), positionOf(last)];
    const text = rows.get(top)?.[column] ?? '';
    for (let below = top + 1; below <= Math.min(bottom, number); below++) {
      const cells = rows.get(below) ?? [];
      put(cells, column, cells.length > 0 ? text : '');
    }
  }
  return [...rows].flatMap(
    ([at, cells]) =>
      rowOf(
        `row ${at}`,
        Array.from(cells, (cell) => cell ?? ''),
      ) ?? [],
  );
}

/** The sheet that is asked for, or the first of those that are shown whose header names the most fields. */
export function readSheet(source: Source, wanted: readonly string[], asked: string | undefined): Grid {
  const workbook = partOf(source, WORKBOOK);
  if (!workbook) throw source.refusal('not an Excel workbook; save it as .xlsx');
  const relations = childrenOf(partOf(source, 'xl/_rels/workbook.xml.rels'));
  const book: Workbook = {
    strings: childrenOf(partOf(source, 'xl/sharedStrings.xml'), 'si').map(stringOf),
    formats: formatsOf(partOf(source, 'xl/styles.xml')),
    epoch: /^(1|true)$/.test(childOf(workbook, 'workbookpr')?.attributes.date1904 ?? '')
      ? Date.UTC(1904, 0, 1)
      : Date.UTC(1899, 11, 30),
  };
  const all = childrenOf(childOf(workbook, 'sheets')).map(({ attributes }) => attributes);
  const sheets = all.map(({ name = '' }) => name);
  const chosen = all.filter(({ name, state = 'visible' }) =>
    asked ? name?.toLowerCase() === asked.toLowerCase() : state === 'visible',
  );
  if (asked && chosen.length === 0)
    throw source.refusal(`has no sheet ${quote(asked)}; its sheets are ${sheets.map(quote).join(', ')}`);
  const grids = chosen.map((attributes) => {
    const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
    const target = relations.find((relation) => relation.attributes.Id === id)?.attributes.Target ?? '';
    const rows = rowsOf(partOf(source, target.startsWith('/') ? target.slice(1) : `xl/${target}`), book, source);
    return { rows, sheet: attributes.name, sheets, fields: findHeader(rows, wanted).fields };
  });
  const [best, ...others] = grids.filter(({ rows }) => rows.length > 0).sort((a, b) => b.fields - a.fields);
  if (!best) throw source.refusal('the workbook is empty');
  for (const { sheet = '' } of others)
    source.warn(`sheet ${quote(sheet)}`, `is not read; to read it instead, add --map ${quote(`sheet=${sheet}`)}`);
  return best;
}

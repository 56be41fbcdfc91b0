import Papa from 'papaparse';
import type { Source } from '../intake/source.ts';
import { findHeader, type Grid, guardFormula, type Row, rowOf, TOP_ROWS } from './grid.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const LOOKED_AT = 200_000;

function parse(text: string, separator: string, most = Number.POSITIVE_INFINITY): { rows: Row[]; broken?: number } {
  const rows: Row[] = [];
  let broken: number | undefined;
  let line = 1;
  // People put spaces around a quoted cell, and the parser would then take its quotes for text.
  const padded = new RegExp(`(^|[${separator}]) *("[^"]*(?:""[^"]*)*") *`, 'gm');
  Papa.parse<string[]>(text.replace(padded, '$1$2'), {
    delimiter: separator,
    newline: '\n',
    step: ({ data, errors }, parser) => {
      const row = rowOf(`line ${line}`, data);
      if (errors.length > 0) broken ??= line;
      if (row && rows.push(row) >= most) parser.abort();
      line += data.reduce((lines, cell) => lines + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
    },
  });
  return { rows, broken };
}

/** The one under which a header names the most fields, and then the most rows have several cells. */
function findSeparator(text: string, wanted: readonly string[]): string | undefined {
  const tried = SEPARATORS.map((separator) => {
    const { rows } = parse(text.slice(0, LOOKED_AT), separator, TOP_ROWS);
    const { fields, width } = findHeader(rows, wanted);
    return { separator, fields, width, split: rows.filter(({ cells }) => cells.length > 1).length };
  });
  const usable = tried.filter(({ width }) => width > 1);
  return usable.sort((a, b) => b.fields - a.fields || b.split - a.split || b.width - a.width)[0]?.separator;
}

export function looksLikeCsv(source: Source): boolean {
  const binary = /[^\P{Control}\t\n\r]{2}/u.test(source.text.slice(0, 200));
  return !binary && !/^\s*</.test(source.text) && findSeparator(source.unixText, []) !== undefined;
}

export function readCsvGrid(source: Source, wanted: readonly string[]): Grid {
  // Excel's way of naming the separator. The line stays, empty, so that the others keep their numbers.
  const text = source.unixText.replace(/^"?sep=."?$/im, '');
  const separator = findSeparator(text, wanted);
  if (separator === undefined) throw source.refusal('has no columns; part them with commas, semicolons or tabs');
  const { rows, broken } = parse(text, separator);
  if (broken !== undefined) {
    throw source.refusal(
      `line ${broken}: a quoted cell is not closed, or goes on after its quote; write a quote in a cell as ""`,
    );
  }
  return { rows, separator };
}

/** Cells with a semicolon or a tab are quoted too, since some spreadsheets would start a new cell there. */
export function printCsvRow(cells: readonly string[]): string {
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `${Papa.unparse([cells.map(guardFormula)], { quotes })}\r\n`;
}

import { readTime, SECONDS } from '../intake/times.ts';
import { FIELDS, headingOf, rankOf } from './names.ts';

export interface Row {
  /** Such as `line 4`. */
  place: string;
  /** Trimmed, without empty ones at the end. A row is never empty. */
  cells: string[];
}

/** A CSV file's or a sheet's cells. */
export interface Grid {
  rows: Row[];
  /** What parts a CSV file's cells. */
  separator?: string;
  sheet?: string;
  sheets?: string[];
}

/** The header is looked for among this many rows. */
export const TOP_ROWS = 50;

/* A spreadsheet runs a cell that starts with = + - or @, even after spaces. An apostrophe in front makes it text. */
const FORMULA = /^'*[=+\-@＝＋－＠\s]/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) && !/^[+-]\d+(?:[.:]\d+)*(?:e[+-]?\d+)?$/i.test(text) ? `'${text}` : text;
}

export function rowOf(place: string, written: readonly string[]): Row | undefined {
  const cells = written
    .map((cell) => cell.trim())
    .map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell));
  while (cells.at(-1) === '') cells.pop();
  return cells.length > 0 ? { place, cells } : undefined;
}

export interface Header {
  /** Of the first row that is not above the table. */
  index: number;
  /** False when that row is data already. */
  named: boolean;
  /** How many fields it names. */
  fields: number;
  width: number;
}

export function holdsValues({ cells }: Row): boolean {
  return cells.some((cell) => readTime(cell, SECONDS) !== undefined);
}

/** The row that names the most fields, or the most of `wanted`; else the first that is about as wide as the table. */
export function findHeader(rows: readonly Row[], wanted: readonly string[] = []): Header {
  const top = rows.slice(0, TOP_ROWS);
  const widths = top.map(({ cells }) => cells.filter(Boolean).length);
  const usual = widths.toSorted((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 0;
  const counts = top.map((row, index) => {
    const headings = row.cells.map((cell) => headingOf(cell.slice(0, 200)));
    const known = FIELDS.filter((field) => headings.some((heading) => rankOf(field, heading) !== undefined)).length;
    const given = wanted.filter((name) => row.cells.some((cell) => cell.toLowerCase() === name.toLowerCase())).length;
    const count = known + given;
    return count > 1 || (!holdsValues(row) && (widths[index] ?? 0) >= usual) ? count : 0;
  });
  const fields = Math.max(0, ...counts);
  const wide = widths.findIndex((width) => width > 1 && width * 2 > usual);
  const index = Math.max(fields > 0 ? counts.indexOf(fields) : wide, 0);
  const row = top[index];
  return {
    index,
    named: row !== undefined && (fields > 0 || !holdsValues(row)),
    fields,
    width: row?.cells.length ?? 0,
  };
}

import { quote } from '@touchline/model';
import type { Source } from '../intake/source.ts';
import { findHeader, type Grid, holdsValues, type Row } from './grid.ts';
import { headingOf } from './names.ts';

/** A grid's header and its rows of data. */
export interface Table extends Grid {
  file: string;
  columns: string[];
}

function isUnit(cell: string | undefined): boolean {
  const { words, unit } = headingOf(cell ?? '');
  return words === '' && unit !== undefined;
}

/** Why a row under the header is not data, if it is not. */
function objectionTo({ cells }: Row, header: readonly string[], last: boolean): string | undefined {
  const first = cells.find(Boolean) ?? '';
  if (cells.length === header.length && cells.every((cell, column) => cell === header[column]))
    return 'repeats the header';
  if (cells.length === 1 && /^(?:# |```)/.test(first)) return 'is a comment';
  if (cells.every((cell) => /^(?::?-+:?)?$/.test(cell))) return 'is a ruled line';
  return last && /^(?:(?:grand )?totals?|sum):?$/i.test(first) ? 'is a total' : undefined;
}

/** Takes away, each with a note, what people put around a table: titles, a row of units, comments, a total. */
export function tableOf(grid: Grid, wanted: readonly string[], source: Source): Table {
  const { index, named } = findHeader(grid.rows, wanted);
  const header = named ? (grid.rows[index]?.cells ?? []) : [];
  const next = grid.rows[index + 1];
  const units = named && next && !holdsValues(next) && next.cells.some(isUnit) ? next : undefined;
  const rows = grid.rows.filter((row, at) => {
    if ((named && at === index) || row === units) return false;
    const why = at < index ? 'stands above the table' : objectionTo(row, header, at === grid.rows.length - 1);
    if (why) source.warn(row.place, `${quote(row.cells.filter(Boolean).join(' '))} ${why}, and is left out`);
    else if (named && row.cells.length > header.length)
      source.warn(row.place, 'has more cells than the header; is a separator in it unquoted?');
    return !why;
  });
  const names = header.map((name, column) => {
    const unit = units?.cells[column];
    return isUnit(unit) && headingOf(name).unit === undefined ? `${name} [${unit}]` : name;
  });
  if (units) source.warn(units.place, 'is read as the units of the header');
  // A table need not start in the first column.
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.length);
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Math.max(header.findIndex(Boolean), 0),
  );
  const columns = Array.from({ length: width - margin }, (_, column) => names[column + margin] ?? '');
  return {
    ...grid,
    file: source.name,
    columns,
    rows: rows.map(({ place, cells }) => ({ place, cells: cells.slice(margin) })),
  };
}

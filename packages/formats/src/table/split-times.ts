import { quote } from '@touchline/model';
import type { Source } from '../intake/source.ts';
import { type Heading, headingOf, rankOf, TIME_FIELDS } from './names.ts';
import type { Table } from './table.ts';

/** The column of minutes that goes with one of seconds, as `Start min` does with `Start sec`; else -1. */
export function minutesFor({ words, unit }: Heading, headings: readonly Heading[]): number {
  return unit === 's' ? headings.findIndex((other) => other.unit === 'min' && other.words === words) : -1;
}

/** The columns that hold a field's hours, minutes and seconds, if it has no better one. */
function partsOf(field: (typeof TIME_FIELDS)[number], { columns, rows }: Table): number[] {
  const headings = columns.map(headingOf);
  const ranks = headings.map((heading) => rankOf(field, heading) ?? Number.POSITIVE_INFINITY);
  const best = Math.min(...ranks);
  const seconds = ranks.indexOf(best);
  const heading = headings[seconds];
  if (!heading || !Number.isFinite(best) || ranks.lastIndexOf(best) !== seconds) return [];
  const minutes = minutesFor(heading, headings);
  if (minutes < 0) return [];
  const hours = headings.findIndex(({ words }) => /^(.*?) ?\b(?:h|hrs?|hours?)$/.exec(words)?.[1] === heading.words);
  const larger = hours < 0 ? [minutes] : [hours, minutes];
  const numbers = (column: number): number[] => rows.map(({ cells }) => Number(cells[column]?.replace(',', '.')));
  // Otherwise the seconds are the whole time, and the minutes say it again.
  const split =
    !numbers(seconds).some((number) => number > 60) &&
    !numbers(minutes).some((number) => number % 1 > 0) &&
    larger.flatMap(numbers).some((number) => number > 0);
  return split ? [...larger, seconds] : [];
}

function clockOf(parts: readonly string[]): string {
  if (parts.every((part) => part === '')) return '';
  return parts.map((part, index) => (index === 0 ? part : part.replace(/^\d(?!\d)/, '0$&'))).join(':');
}

/** A time that is spread over columns gets one of its own, at the end, so that the others keep their numbers. */
export function withJoinedTimes(table: Table, source: Source): Table {
  let { columns, rows } = table;
  for (const field of TIME_FIELDS) {
    const parts = partsOf(field, table);
    if (parts.length === 0) continue;
    const names = parts.map((column) => table.columns[column] ?? '');
    const name = `${headingOf(names.at(-1) ?? '').words || field} (${parts.length > 2 ? 'h:' : ''}mm:ss)`;
    source.warn('', `${names.map(quote).join(' and ')} are joined as a new column, ${quote(name)}`);
    rows = rows.map(({ place, cells }) => ({
      place,
      cells: [...columns.map((_, column) => cells[column] ?? ''), clockOf(parts.map((at) => cells[at] ?? ''))],
    }));
    columns = columns.concat(name);
  }
  return { ...table, columns, rows };
}

import { quote, type TablePreview, UserError } from '@touchline/model';
import { type DecimalMark, decimalMarkOf, hasEitherMark, plainNumber } from '../intake/numbers.ts';
import { isTimecode, readTime, SECONDS, type TimeScale, type TimeUnit } from '../intake/times.ts';
import { FIELDS, type Field, headingOf, rankOf, TIME_FIELDS } from './names.ts';
import type { Settings } from './settings.ts';
import { minutesFor } from './split-times.ts';
import type { Table } from './table.ts';

const SHOWN_ROWS = 5;

/** A table that cannot be read until a person has said more. It carries what they need to see. */
export class MappingError extends UserError {
  readonly table: TablePreview;

  constructor(message: string, table: TablePreview) {
    super('invalid', message);
    this.table = table;
  }
}

/** Decides which column holds what, and what its numbers mean. Where the table does not tell, it asks. */
export class Mapping {
  readonly columns = new Map<Field, number>();
  readonly scales = new Map<Field, TimeScale>();
  readonly mark: DecimalMark;
  readonly #table: Table;
  readonly #given: Settings;
  readonly #questions: { field: string; message: string }[] = [];

  constructor(table: Table, given: Settings, predictions: boolean) {
    this.#table = table;
    this.#given = given;
    for (const field of FIELDS) if (given[field]) this.#take(field, given[field]);
    for (const field of FIELDS) if (given[field] === undefined) this.#find(field, predictions);
    if (this.columns.has('end')) this.columns.delete('duration');
    if (!this.columns.has('label') && !this.columns.has('text'))
      this.#askColumn('label', 'no column is named as the label');
    if (!this.columns.has('time') && given.time !== '' && !this.columns.has('kind'))
      this.#askColumn('time', 'no column is named as the time');
    this.mark = this.#findMark();
    for (const field of TIME_FIELDS) if (this.columns.has(field)) this.scales.set(field, this.#findScale(field));
    const [question] = this.#questions;
    if (question) throw new MappingError(`${table.file}: ${question.message}`, { ...this.preview(), question });
  }

  preview(): TablePreview {
    const { columns, rows, sheet, sheets = [] } = this.#table;
    const { unit, fps } = this.scales.get('time') ?? {};
    const asked = this.#questions.some(({ field }) => field === 'unit');
    const found = { unit: asked ? undefined : unit, fps: fps?.toString(), decimal: this.#given.decimal, sheet };
    const fields = Array.from(this.columns, ([field, index]) => [field, `#${index + 1}`]);
    const map = Object.fromEntries([...fields, ...Object.entries(found).filter(([, value]) => value !== undefined)]);
    return {
      columns,
      rows: rows.slice(0, SHOWN_ROWS).map(({ cells }) => cells.map((cell) => cell.slice(0, 200))),
      sheets,
      map,
    };
  }

  #ask(field: string, cause: string, answers: readonly string[]): void {
    const options = answers.map(
      (answer) => `--map ${/^[\w.]*$/.test(answer) ? `${field}=${answer}` : quote(`${field}=${answer}`)}`,
    );
    this.#questions.push({ field, message: `${cause}; add ${options.join(' or ')}` });
  }

  #nameOf(index: number): string {
    const { columns } = this.#table;
    const name = columns[index] ?? '';
    return name !== '' && columns.indexOf(name) === columns.lastIndexOf(name) ? name : `#${index + 1}`;
  }

  #askColumn(field: Field, cause: string): void {
    const names = this.#table.columns.slice(0, 20).map((_, index) => quote(this.#nameOf(index)));
    this.#ask(field, `${cause} (the columns are ${names.join(', ')})`, ['COLUMN']);
  }

  #take(field: Field, wanted: string): void {
    const { columns } = this.#table;
    const loose = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ');
    const numbered = Number(/^#?(\d+)$/.exec(wanted)?.[1]) - 1;
    const named = [columns.indexOf(wanted), columns.map(loose).indexOf(loose(wanted))];
    const index = (wanted.startsWith('#') ? [numbered, ...named] : [...named, numbered]).find(
      (one) => one >= 0 && one < columns.length,
    );
    if (index === undefined) this.#askColumn(field, `there is no column ${quote(wanted)}`);
    else this.columns.set(field, index);
  }

  #find(field: Field, predictions: boolean): void {
    const taken = [...this.columns.values()];
    const headings = this.#table.columns.map(headingOf);
    const ranks = headings.map((heading, index) => {
      const rank = taken.includes(index) ? undefined : rankOf(field, heading);
      // Seconds beside minutes may be only a part of the time, so they lose a tie.
      return rank !== undefined && minutesFor(heading, headings) >= 0 ? rank + 0.5 : rank;
    });
    // As in OSL, a mere `confidence` marks a prediction only in a model's output.
    const best = Math.min(
      ...ranks.filter((rank) => rank !== undefined),
      field === 'confidence' && !predictions ? 0 : 99,
    );
    const [first, ...others] = ranks.flatMap((rank, index) => (rank === best ? [index] : []));
    if (first === undefined) return;
    if (others.length === 0) this.columns.set(field, first);
    else {
      const names = [first, ...others].map((index) => this.#nameOf(index));
      const listed = [...names.slice(0, 5).map(quote), ...(names.length > 5 ? [`${names.length - 5} more`] : [])];
      this.#ask(field, `${listed.join(' and ')} could each be the ${field}`, names.slice(0, 5));
    }
  }

  /** Whether a column of numbers also has times such as `0:33`. */
  isMixed(field: Field): boolean {
    const scale = this.scales.get(field);
    if (!scale || scale.unit === 'clock') return false;
    return this.#cells(field).some(
      (cell) => plainNumber(cell, this.mark) === undefined && readTime(cell, scale) !== undefined,
    );
  }

  #cells(field: Field): string[] {
    const index = this.columns.get(field) ?? -1;
    return this.#table.rows.flatMap(({ cells }) => cells[index] || []);
  }

  #findMark(): DecimalMark {
    const { decimal } = this.#given;
    if (decimal === 'comma' || decimal === ',') return ',';
    if (decimal === 'point' || decimal === '.') return '.';
    if (decimal) this.#ask('decimal', `${quote(decimal)} is not a decimal mark`, ['point', 'comma']);
    const times = TIME_FIELDS.flatMap((field) => this.#cells(field));
    const [either, { rows, separator, columns }] = [times.find(hasEitherMark), this.#table];
    // A sheet's numbers are numbers, which we write with a point.
    if (separator === undefined && !either?.includes(',')) return decimalMarkOf(times) ?? '.';
    // Between commas, a quoted `7,10` elsewhere in the row is more likely a list than a number.
    const others = separator === ',' && either === undefined ? [] : rows.flatMap(({ cells }) => cells);
    const told = decimalMarkOf(times) ?? decimalMarkOf(others);
    if (told !== undefined || either === undefined) return told ?? '.';
    const unit = this.#given.unit ?? headingOf(columns[this.columns.get('time') ?? -1] ?? '').unit;
    const comma = either.includes(',');
    // Milliseconds and frames are whole numbers, so a mark in them parts thousands.
    if (unit === 'ms' || unit === 'frames') return comma ? '.' : ',';
    if (comma ? separator === ';' : separator !== ';' || unit === 's') return comma ? ',' : '.';
    this.#ask('decimal', `${quote(either)} has a decimal mark or a mark between thousands`, ['point', 'comma']);
    return '.';
  }

  #findUnit(field: Field, name: string, cells: readonly string[]): TimeUnit {
    const heading = headingOf(name);
    const given = this.#given.unit === 'clock' ? 'clock' : headingOf(this.#given.unit ?? '').unit;
    const numbers = cells.flatMap((cell) => plainNumber(cell, this.mark) ?? []);
    const ask = (cause: string): TimeUnit => {
      this.#ask('unit', cause, ['s', 'ms', 'frames']);
      return 's';
    };
    if (this.#given.unit && !given) return ask(`${quote(this.#given.unit)} is not a unit`);
    const stated = field === 'time' ? (given ?? heading.unit) : (heading.unit ?? given);
    if (stated) return stated;
    if (numbers.length * 2 < cells.filter((cell) => readTime(cell, SECONDS) !== undefined).length) return 'clock';
    const inherited = this.scales.get('time')?.unit;
    if (inherited) return inherited === 'clock' ? 's' : inherited;
    if (numbers.length === 0 || numbers.some((number) => !Number.isInteger(Number(number)))) return 's';
    return ask(
      `the whole numbers under ${quote(name)}, such as ${numbers.at(-1)}, could be seconds, milliseconds or frames`,
    );
  }

  #findScale(field: Field): TimeScale {
    const { columns, rows } = this.#table;
    const [index, cells] = [this.columns.get(field) ?? -1, this.#cells(field)];
    const unit = this.#findUnit(field, this.#nameOf(index), cells);
    if (unit !== 'frames' && !cells.some(isTimecode)) return { unit, mark: this.mark };
    const column = columns.findIndex((name) => /^(fps|frame[ _]?rate)$/i.test(name));
    const [only, second] = new Set(rows.flatMap((row) => row.cells[column] || []));
    const written = this.#given.fps || (headingOf(columns[index] ?? '').fps?.toString() ?? (second ? undefined : only));
    const [frames, per = '1'] = written?.replace(',', '.').split('/') ?? [];
    const fps = Number(frames) / Number(per) || this.scales.get('time')?.fps;
    if (fps !== undefined && fps > 0 && fps < 1e6)
      return { unit: cells.some(isTimecode) ? 'clock' : unit, fps, mark: this.mark };
    this.#ask('fps', `${quote(this.#nameOf(index))} counts frames, and needs their rate`, ['25']);
    return { unit };
  }
}

import { type Dataset, DEFAULT_LIMITS, type Limits, quote, UserError } from '@touchline/model';
import type { Format, ReadOptions, ReadResult, WriteOptions } from './format.ts';
import { Source } from './intake/source.ts';
import type { Note } from './notes.ts';
import { osl } from './osl/index.ts';

const FORMATS: readonly Format[] = [osl];

export const FORMAT_NAMES: readonly string[] = FORMATS.map((format) => format.name);

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name);
  if (!format) throw new UserError('invalid', `${quote(name)} is not a format; use ${FORMAT_NAMES.join(', ')}`);
  return format;
}

export interface IntakeOptions extends Partial<ReadOptions> {
  /** Detected from the content when absent. */
  from?: string;
  limits?: Limits;
}

export interface Reading extends ReadResult {
  format: string;
  notes: Note[];
}

export function localDate(now: Date = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function readDataset(name: string, bytes: Uint8Array, options: IntakeOptions = {}): Reading {
  const source = new Source(name, bytes, options.limits ?? DEFAULT_LIMITS);
  const format = options.from === undefined ? FORMATS.find((one) => one.detect(source)) : formatNamed(options.from);
  if (!format) {
    const start = quote(source.text.trimStart().slice(0, 20));
    throw source.refusal(
      `not JSON, nor any other format that Touchline reads (it starts with ${start}); give an OSL JSON file`,
    );
  }
  const result = format.read(source, { predictions: options.predictions, today: options.today ?? localDate() });
  return { ...result, format: format.name, notes: source.notes };
}

export function writeDataset(dataset: Dataset, to: string, options: WriteOptions = {}): string[] {
  const writer = formatNamed(to).writer(dataset.project, options);
  for (const sample of dataset.samples) writer.add(sample);
  return writer.finish();
}

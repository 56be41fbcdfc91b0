import type { Dataset, ProjectRecord, RecordId, Sample } from '@touchline/model';
import type { Source } from './intake/source.ts';

export interface ReadOptions {
  /** The file is a model's output, whether or not it says so. */
  predictions?: boolean;
  /** `YYYY-MM-DD`, for a file without a date. */
  today: string;
}

export interface ReadResult extends Dataset {
  predictions: boolean;
}

export interface WriteOptions {
  /** Adds each annotation's id as `touchline.id`. */
  ids?: boolean;
  /** Gives the path to write for a stored one. URLs never pass through it. */
  rebase?: (path: string) => string;
}

/** The ids of a sample's annotations by block, in the order in which they were written. */
export type WrittenIds = Record<string, RecordId[]>;

/** Takes samples one at a time, so that a project never has to be in memory as records all at once. */
export interface Writer {
  add(sample: Sample): WrittenIds;
  /** The file, in pieces: a large one is longer than a string can be. */
  finish(): string[];
}

export interface Format {
  name: string;
  extension: string;
  mediaType: string;
  detect(source: Source): boolean;
  /** Throws when the file cannot be read at all. Whatever else is wrong goes into `source.notes`. */
  read(source: Source, options: ReadOptions): ReadResult;
  writer(project: readonly ProjectRecord[], options: WriteOptions): Writer;
}

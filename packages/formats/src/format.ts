import type { Dataset, Loss, ProjectRecord, RecordId, Sample, TablePreview } from '@touchline/model';
import type { Folder } from './intake/folder.ts';
import type { FolderSource, Source } from './intake/source.ts';

/** The points of one cloud, in its sensor's coordinates. */
export interface Points {
  count: number;
  /** x, y and z of each in turn. */
  positions: ArrayLike<number>;
  /** What could not be read of it. */
  warning?: string;
}

export interface ReadOptions {
  /** The file is a model's output, whether or not it says so. */
  predictions?: boolean;
  /** `YYYY-MM-DD`, for a file without a date. */
  today: string;
  /** `FIELD=COLUMN` settings, for a table whose columns do not speak for themselves. */
  map?: readonly string[];
  /** For checking labels against clouds that have a header. Throws a `UserError` for one that it cannot read. */
  readCloud?: (bytes: Uint8Array, name: string, encoding?: string) => Points;
}

export interface ReadResult extends Dataset {
  predictions: boolean;
  /** Names that the file had no place for, so that the reader made them up. Joining does not rely on them. */
  madeUp?: { head?: string; sample?: string; game?: string };
  /** How a table's columns were understood. */
  table?: TablePreview;
  /** It is no table, and has made use of `map` all the same. */
  mapped?: boolean;
}

export interface WriteOptions {
  /** Adds each annotation's id as `touchline.id`. */
  ids?: boolean;
  /** Gives the path to write for a stored one. URLs never pass through it. */
  rebase?: (path: string) => string;
  /** What stored paths start from, for a format that carries files along. */
  folder?: Folder;
  /** The cloud at a stored path, unless it is missing or unreadable. */
  cloudAt?: (path: string, encoding?: string) => Points | undefined;
}

/** The ids of a sample's annotations by block, in the order in which they were written. */
export type WrittenIds = Record<string, RecordId[]>;

export type Piece = string | Uint8Array;

export interface OutputFile {
  /** Relative, with forward slashes, and safe on any system. */
  path: string;
  /** A large file is longer than a string can be. As a getter, this keeps a side file on disk until its turn. */
  readonly pieces: readonly Piece[];
}

export interface Written {
  /** At least one. */
  files: OutputFile[];
  /** What the format has no place for. */
  losses: Loss[];
}

/** Takes samples one at a time, so that a project never has to be in memory as records all at once. */
export interface Writer {
  add(sample: Sample): WrittenIds;
  finish(): Written;
}

export interface Format {
  name: string;
  extension: string;
  mediaType: string;
  /** It numbers frames and sizes masks, so its writer wants each input's `frames`, `width` and `height`. */
  countsFrames?: boolean;
  /** Its files do not say which videos there are, so those in their folder belong to the dataset. */
  takesVideos?: boolean;
  detect(source: Source): boolean;
  /** Throws when the file cannot be read at all. Whatever else is wrong goes into `source.notes`. */
  read(source: Source, options: ReadOptions): ReadResult;
  /** For a format whose datasets can be a folder, or a zip of one. */
  folder?: {
    /** Its files may lie beside any video, as subtitles do, and so do not make a folder of videos a dataset. */
    sidecar?: boolean;
    detect(source: FolderSource): boolean;
    /** Whether it is such a dataset even with one JSON file at its top, which would otherwise be the one to open. */
    outranks?(folder: Folder): boolean;
    read(source: FolderSource, options: ReadOptions): ReadResult;
  };
  /** For a format that is only read: the one whose exports people save as it. */
  writtenAs?: string;
  /** Absent from a format that is only read. */
  writer?(project: readonly ProjectRecord[], options: WriteOptions): Writer;
}

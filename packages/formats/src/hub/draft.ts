import { fileNameOf, type Millis, quote } from '@touchline/model';
import type { Format, ReadOptions, ReadResult } from '../format.ts';
import { withoutExtension } from '../intake/folder.ts';
import type { FolderSource, Source } from '../intake/source.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { readOslRoot } from '../osl/read.ts';
import { objectOf } from './values.ts';

/** The head of labels from a file that has no heads. */
export const DEFAULT_HEAD = 'action';

/** Where the labels are whatever the rows say, a slip of the hand makes a new one. */
function warnOfLookalikes(labels: Iterable<string>, source: Source | FolderSource): void {
  const seen = new Map<string, string>();
  for (const label of labels) {
    const key = label.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ').replace(/\.$/, '');
    const twin = seen.get(key);
    if (twin === undefined) seen.set(key, label);
    else
      source.warn('', `${quote(twin)} and ${quote(label)} are two labels; if they are one, merge them in the taxonomy`);
  }
}

/**
 * The OSL document that another format's reader builds. The OSL reader then makes the records, so a file gives the
 * same ones whether it is imported itself or converted first.
 */
export class Draft {
  readonly options: ReadOptions;
  readonly root: JsonObject = new Map();
  readonly samples: JsonObject[] = [];
  readonly colors: JsonObject = new Map();
  readonly multiLabelHeads = new Set<string>();
  readonly result: Pick<ReadResult, 'predictions' | 'table' | 'mapped'> & Required<Pick<ReadResult, 'madeUp'>>;
  readonly #heads = new Map<string, Set<string>>();
  readonly #byId = new Map<string, JsonObject>();

  constructor(options: ReadOptions) {
    this.options = options;
    this.result = { predictions: options.predictions === true, madeUp: { head: DEFAULT_HEAD } };
  }

  /** Lists a head, and labels under it. */
  list(head: string, ...labels: string[]): void {
    const listed = this.#heads.get(head) ?? new Set();
    this.#heads.set(head, listed);
    for (const label of labels) listed.add(label);
  }

  find(id: string): JsonObject | undefined {
    return this.#byId.get(id);
  }

  add(id: string, video?: string): JsonObject {
    const sample = objectOf({ id, inputs: video === undefined ? [] : [objectOf({ type: 'video', path: video })] });
    this.samples.push(sample);
    this.#byId.set(id, sample);
    return sample;
  }

  /** The sample of a file that is about one video without saying which. It is taken to have the video's name. */
  addNamedAfter(source: Source, id: string = withoutExtension(source.path)): JsonObject {
    this.result.madeUp.sample = this.samples.length === 0 ? id : undefined;
    return this.add(id, source.videoBeside((stem) => stem === fileNameOf(id)) ?? `${id}.mp4`);
  }

  /** What a model's output says without a confidence, it says with all of it. */
  markPrediction(entry: JsonObject): void {
    if (this.options.predictions && !entry.has('confidence_score')) entry.set('confidence_score', 1);
  }

  finish(source: Source | FolderSource): ReadResult {
    const { name, limits } = source;
    for (const labels of this.#heads.values()) warnOfLookalikes(labels, source);
    const heads = Array.from(this.#heads, ([head, labels]): [string, Json] => {
      const type = this.multiLabelHeads.has(head) ? 'multi_label' : 'single_label';
      return [head, objectOf({ type, labels: [...labels] })];
    });
    this.root.set('labels', new Map(heads)).set('label_colors', this.colors);
    // Each flaw has been noted already, at its place in the file that people have.
    const read = readOslRoot(this.root, this.samples, { name, limits, notes: [] }, this.options);
    return { ...read, ...this.result };
  }
}

/** Warns of a start or an end that cannot be used. Each is its text, and what that was read as. */
export function checkSpan(
  source: Source,
  place: string,
  [startText, start]: [string | undefined, Millis | undefined],
  [endText, end]: [string | undefined, Millis | undefined] = [undefined, undefined],
): void {
  const unreadable = (text: string): void =>
    source.warn(place, `${quote(text)} is not a time; write a number, or a time such as 12:04.360`);
  if (!startText) source.warn(place, 'has no time');
  else if (start === undefined) unreadable(startText);
  if (endText && end === undefined) unreadable(endText);
  if (start !== undefined && end !== undefined && end < start) {
    source.warn(place, `ends at ${endText}, before its start at ${startText}`);
  }
}

type Translate = (source: Source, draft: Draft) => void;

export function fileReader(translate: Translate): Format['read'] {
  return (source, options) => {
    const draft = new Draft(options);
    translate(source, draft);
    return draft.finish(source);
  };
}

/** Reads as one dataset all the files in a folder whose names fit. */
export function folderReader(names: RegExp, translate: Translate): NonNullable<Format['folder']> {
  const pathsIn = (source: FolderSource): string[] => source.paths.filter((path) => names.test(fileNameOf(path)));
  return {
    detect: (source) => pathsIn(source).length > 0,
    read: (source, options) => {
      const draft = new Draft(options);
      for (const path of pathsIn(source)) source.open(path, (file) => translate(file, draft));
      return draft.finish(source);
    },
  };
}

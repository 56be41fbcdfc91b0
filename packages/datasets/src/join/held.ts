import { formatNamed, isFormat, type Reading, roundTrip } from '@touchline/formats';
import {
  isAnnotationKind,
  mainAddress,
  type ProjectRecord,
  type RecordId,
  type Sample,
  type SampleRecord,
  Taxonomy,
} from '@touchline/model';
import type { Db, ProjectRow } from '@touchline/store';
import { readSample } from '../documents.ts';
import { readHistory } from '../history/record.ts';
import { type MediaFolders, measured } from '../measure.ts';
import { type Contents, contentsOf } from './contents.ts';
import { pastRecords } from './past.ts';

/** The part of a file's sample that the project's sample has, or had until someone changed it. */
export interface Held {
  /** Ids of the file's records. */
  records: Set<RecordId>;
  /** How many things the file's sample says, and how many of those are not held. */
  total: number;
  missing: number;
  /** How many are held only by its past: someone has since changed or deleted them. */
  outdated: number;
  /** How many are predictions that it has with another confidence. */
  rescored: number;
  /** What the project's own export of that sample lists. */
  listed?: Taxonomy;
}

/** A record as it reads when the bitmap that holds its mask has not come along. */
function withoutPixels(record: SampleRecord): SampleRecord {
  return record.kind === 'shape' && record.geometry?.type === 'mask' ? { ...record, geometry: undefined } : record;
}

/** Formats round a confidence, by less than this. */
const CONFIDENCE_SLACK = 0.005;

function countRescored(
  incoming: readonly SampleRecord[],
  wanted: Contents,
  own: readonly SampleRecord[],
  present: () => Contents,
): number {
  const confidences = (records: readonly SampleRecord[]): Map<RecordId | undefined, number> =>
    new Map(
      records.flatMap((one) => ('confidence' in one && one.confidence !== undefined ? [[one.id, one.confidence]] : [])),
    );
  const [theirs, ours] = [confidences(incoming), confidences(own)];
  if (theirs.size === 0 || ours.size === 0) return 0;
  const differs = ([id]: RecordId[], [other]: RecordId[] = []): boolean =>
    Math.abs((theirs.get(id) ?? Number.NaN) - (ours.get(other) ?? Number.NaN)) > CONFIDENCE_SLACK;
  const held = present();
  return [...wanted].flatMap(([content, times]) => times.filter((ids, n) => differs(ids, held.get(content)?.[n])))
    .length;
}

/**
 * Tells what in a file is nothing new. Formats round, pad, interpolate and retype what they write, so the file is
 * compared with what each sample gives when it is written in the file's format and read again.
 */
export class HeldFinder {
  readonly #db: Db;
  readonly #project: ProjectRow;
  readonly #records: readonly ProjectRecord[];
  readonly #reading: Reading;
  readonly #media: MediaFolders;
  readonly #own: Taxonomy;
  readonly #incoming: Taxonomy;

  /** `records` are the project's header and taxonomy. Use it before the transaction has changed anything. */
  constructor(db: Db, project: ProjectRow, records: readonly ProjectRecord[], reading: Reading, media: MediaFolders) {
    this.#db = db;
    this.#project = project;
    this.#records = records;
    this.#reading = reading;
    this.#media = media;
    this.#own = new Taxonomy(records);
    this.#incoming = new Taxonomy(reading.project);
  }

  async find(sample: Sample, key: string): Promise<Held> {
    const wanted = contentsOf(sample.records, this.#incoming, this.#own);
    const total = [...wanted.values()].reduce((sum, times) => sum + times.length, 0);
    const held: Held = { records: new Set(), total, missing: total, outdated: 0, rescored: 0 };
    const take = (contents: Contents): void => {
      for (const [content, times] of contents) {
        for (const ids of wanted.get(content)?.slice(0, times.length) ?? []) {
          if (!ids.some((id) => held.records.has(id))) held.missing--;
          for (const id of ids) held.records.add(id);
        }
      }
    };
    const own = await readSample(this.#db, this.#project, key);
    const lacksPixels = sample.records.some((record) => record.kind === 'shape' && !record.geometry);
    const takeWritten = async (records: readonly SampleRecord[]): Promise<void> => {
      const written = await this.#roundTrip([{ name: own.name, records }]);
      const listed = written && new Taxonomy(written.project);
      held.listed ??= listed;
      for (const one of written?.samples ?? []) {
        take(contentsOf(one.records, listed ?? this.#own, this.#own));
        if (lacksPixels) take(contentsOf(one.records.map(withoutPixels), listed ?? this.#own, this.#own));
        if (written?.format !== 'vtt') continue;
        // Subtitles have their language in the file's name, which a download or a rename may have lost.
        const nameless = one.records.flatMap((record) =>
          record.kind === 'dense' ? { ...record, lang: undefined } : [],
        );
        take(contentsOf(nameless, this.#own, this.#own));
      }
    };
    const exact = this.#reading.format === 'osl';
    // Most of a table comes back as it was, and a table of many clips is slow to write clip by clip.
    const direct = exact || this.#reading.table !== undefined;
    const present = direct ? contentsOf(own.records, this.#own, this.#own) : undefined;
    if (present) take(present);
    const annotated = own.records.some(({ kind }) => isAnnotationKind(kind));
    if (direct ? annotated && held.missing > 0 : annotated || total === 0) await takeWritten(own.records);
    held.rescored = countRescored(
      sample.records,
      wanted,
      own.records,
      () => present ?? contentsOf(own.records, this.#own, this.#own),
    );
    if (!annotated || held.missing === 0) return held;

    const history = await readHistory(this.#db, mainAddress(this.#project, key));
    if (history.steps.length === 0) return held;
    const past = pastRecords(history);
    const missingNow = held.missing;
    if (exact) take(contentsOf(past, this.#own, this.#own));
    else await takeWritten(past);
    held.outdated = missingNow - held.missing;
    return held;
  }

  /** What the project's own export lists when it has no sample to write. */
  async listedAlone(): Promise<Taxonomy | undefined> {
    const written = await this.#roundTrip([]);
    return written && new Taxonomy(written.project);
  }

  async #roundTrip(given: readonly Sample[]): Promise<Reading | undefined> {
    if (!isFormat(this.#reading.format)) return undefined;
    const { name, countsFrames, writtenAs = name } = formatNamed(this.#reading.format);
    const samples = countsFrames ? await Promise.all(given.map((one) => measured(one, this.#media))) : [...given];
    const dataset = { project: this.#records, samples };
    // A table keeps the columns that it came with, and those may need the settings that it is read with now.
    const map = Object.entries(this.#reading.table?.map ?? {}).flatMap(([field, column]) =>
      field === 'sheet' ? [] : `${field}=${column}`,
    );
    return (map.length > 0 && roundTrip(dataset, writtenAs, { map })) || roundTrip(dataset, writtenAs);
  }
}

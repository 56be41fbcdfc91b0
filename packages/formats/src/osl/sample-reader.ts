import {
  checkTextSize,
  type LabelId,
  type Limits,
  labelFlaw,
  RecordId,
  SAMPLE_INFO_ID,
  type SampleRecord,
  type Taxonomy,
} from '@touchline/model';
import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import type { Note } from '../notes.ts';
import { Fields, placeOf, preview, prose, score } from './fields.ts';
import { objectsIn } from './objects/block.ts';

/** What every sample of one file is read with. */
export interface FileContext {
  file: string;
  notes: Note[];
  limits: Limits;
  taxonomy: Taxonomy;
  /** The legacy root `questions`, by id. */
  questions: ReadonlyMap<string, string>;
  /** `confidence` marks a prediction too. */
  predictions: boolean;
  /** The file says that it holds predictions, and so will its export. */
  modelOutput: boolean;
}

export interface Identity {
  id: RecordId;
  order: number;
}

/** The id that an export with ids gave this entry. */
function carriedId(entry: Json): RecordId | undefined {
  const carried = isObject(entry) ? entry.get('touchline') : undefined;
  return isObject(carried) ? RecordId.safeParse(carried.get('id')).data : undefined;
}

/** Takes that id out. What other formats keep beside it stays. */
export function takeCarriedId(entry: Json): RecordId | undefined {
  const id = carriedId(entry);
  const carried = isObject(entry) ? entry.get('touchline') : undefined;
  if (id === undefined || !isObject(entry) || !isObject(carried)) return undefined;
  carried.delete('id');
  if (carried.size === 0) entry.delete('touchline');
  return id;
}

/** Collects one sample's records, and holds what its blocks' readers share. */
export class SampleReader {
  readonly context: FileContext;
  readonly records: SampleRecord[] = [];
  /** Ids that entries carry and have not yet claimed. */
  readonly #carried = new Set<RecordId>();
  readonly #taken = new Set<RecordId>([SAMPLE_INFO_ID]);
  #count = 0;

  constructor(sample: JsonObject, context: FileContext) {
    this.context = context;
    for (const block of sample.values()) this.#reserveIds(block);
    const objects = [...(objectsIn(sample)?.values() ?? [])];
    for (const block of objects) this.#reserveIds(block);
    for (const block of objects.filter((one) => Array.isArray(one)))
      for (const track of block) this.#reserveIds(isObject(track) ? track.get('shapes') : undefined);
  }

  #reserveIds(block: Json | undefined): void {
    if (!Array.isArray(block)) return;
    for (const entry of block) {
      const id = carriedId(entry);
      if (id === undefined || id.startsWith('@') || this.#taken.has(id)) continue;
      this.#carried.add(id);
      this.#taken.add(id);
    }
  }

  /** Counted ids make reading repeatable. They cannot meet the random ones that edits make, which are longer. */
  identity(entry: Json): Identity {
    const order = this.records.length;
    const carried = takeCarriedId(entry);
    if (carried !== undefined && this.#carried.delete(carried)) return { id: carried, order };
    let id: RecordId;
    do id = (this.#count++).toString(36);
    while (this.#taken.has(id));
    return { id, order };
  }

  /** Reads each entry of a list. One that is not an object is kept whole, as `blank` with `raw`. */
  each<R extends SampleRecord>(
    entries: readonly Json[] | undefined,
    place: string,
    blank: (identity: Identity) => R,
    read: (fields: Fields, identity: Identity) => void,
  ): void {
    entries?.forEach((entry, index) => {
      const identity = this.identity(entry);
      if (isObject(entry)) read(new Fields(entry, `${place}[${index}]`, this.context.notes), identity);
      else this.keepWhole(blank(identity), entry, `${place}[${index}]`);
    });
  }

  keepWhole(blank: SampleRecord, entry: Json, place: string): void {
    this.context.notes.push({ place, message: `${preview(entry)} is not an object` });
    this.records.push({ ...blank, raw: printCompact(entry) });
  }

  confidence(fields: Fields): { confidence?: number; modelOutput?: true } {
    const { predictions, modelOutput } = this.context;
    if (!predictions || fields.has('confidence_score')) return { confidence: fields.take('confidence_score', score) };
    const confidence = fields.take('confidence', score);
    return { confidence, modelOutput: modelOutput && confidence !== undefined ? true : undefined };
  }

  text(fields: Fields, key: string): string | undefined {
    const text = fields.need(key, prose);
    if (text !== undefined) this.checkSize(placeOf(fields.place, key), text);
    return text;
  }

  checkSize(place: string, text: string): void {
    checkTextSize(`${this.context.file}: ${place}`, text, this.context.limits);
  }

  label(fields: Fields, key: string, head: string, name: string): LabelId {
    const { taxonomy, predictions } = this.context;
    const id = taxonomy.labelId(head, name);
    // Model output often comes without a taxonomy.
    const flaw = predictions && taxonomy.heads.length === 0 ? undefined : labelFlaw(id, taxonomy);
    if (flaw) fields.warn(key, `${flaw.message}; add it under "labels"`);
    return id;
  }
}

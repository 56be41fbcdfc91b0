import { type JsonText, liveRecords, OBJECT_RECORDS, type ProjectRecord, type Sample } from '@touchline/model';
import type { WriteOptions, Writer } from '../format.ts';
import type { Keeper } from '../hub/kept.ts';
import { Outlet } from '../hub/outlet.ts';
import { listIn, objectIn } from '../hub/values.ts';
import { parseStored } from '../json/parse.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { objectsIn } from '../osl/objects/block.ts';
import { writeSample } from '../osl/write-sample.ts';
import { ExportedObjects } from './flatten.ts';
import { PICTURE_TYPES, type Reel, reelOf } from './reel.ts';

/** A project on its way to a format for objects. */
export class ObjectOutlet extends Outlet {
  readonly categories: Json[];
  readonly configuration: JsonObject;
  readonly options: WriteOptions;
  readonly #keeper: Keeper;

  constructor(project: readonly ProjectRecord[], keeper: Keeper, options: WriteOptions) {
    super(project, keeper);
    this.#keeper = keeper;
    this.options = options;
    const block = objectsIn(this.root);
    this.categories = listIn(block, 'categories');
    this.configuration = objectIn(block, 'configuration') ?? new Map();
    for (const key of ['categories', 'configuration']) block?.delete(key);
  }

  /** What this format's reader kept on a record. Whatever else the record carries is lost, so ask once. */
  keptOn(record: { source?: JsonText } | undefined): JsonObject | undefined {
    const source = record?.source === undefined ? undefined : parseStored(record.source);
    if (!isObject(source)) return undefined;
    this.loseKept(source);
    this.lose('other fields of objects', source.size - Number(source.has('touchline')));
    return this.#keeper.of(source);
  }
}

/** One input of a sample, which these formats have as a sample of its own. */
export interface Take {
  name: string;
  sample: Sample;
  /** The sample as OSL, without its objects. */
  json: JsonObject;
  /** What the format's reader kept on the sample. Only its first input has it. */
  kept: JsonObject | undefined;
  objects: ExportedObjects;
  reel: Reel;
}

export interface TakeWriter {
  /** The keys of a sample in OSL that it writes. */
  writes: readonly string[];
  add(take: Take): void;
  finish(): void;
}

function takesOf(sample: Sample, json: JsonObject, kept: JsonObject | undefined, outlet: ObjectOutlet): Take[] {
  const objects = new ExportedObjects(sample.records);
  const { index } = objects;
  const used = new Set(index.tracks.flatMap(({ id }) => index.inputsOf(id)));
  const inputs = liveRecords(sample.records, 'input');
  const pictures = inputs.filter(({ type }) => PICTURE_TYPES.includes(type));
  const drawnOn = pictures.filter(({ id }, n) => used.has(id) || (kept && n === 0));
  const chosen = drawnOn.length > 0 ? drawnOn : pictures.slice(0, 1);
  outlet.lose('inputs without objects', inputs.length - chosen.length);
  outlet.lose('samples without pictures', Number(chosen.length === 0));
  for (const { id } of index.tracks) {
    const elsewhere = index.inputsOf(id).filter((input) => !chosen.some((one) => one.id === input));
    for (const input of elsewhere) outlet.lose('shapes that lie on no frame', index.keysOf(id, input).length);
  }
  return chosen.map((input, n) => {
    const reel = reelOf(sample, input, objects);
    outlet.lose('shapes that lie on no frame', reel.strays);
    outlet.lose('videos, whose frames are named but not written as pictures', Number(!reel.frames[0]?.path && !kept));
    outlet.lose('exact frame numbers of videos that could not be opened', Number(reel.guessed));
    const name = n === 0 ? sample.name : `${sample.name}__view${inputs.indexOf(input) + 1}`;
    return { name, sample, json, kept: n === 0 ? kept : undefined, objects, reel };
  });
}

/** Works from records, a sample at a time, since interpolating needs them. */
export function objectWriter(
  keeper: Keeper,
  open: (outlet: ObjectOutlet) => TakeWriter,
): (project: readonly ProjectRecord[], options: WriteOptions) => Writer {
  return (project, options) => {
    const outlet = new ObjectOutlet(project, keeper, options);
    const writer = open(outlet);
    return {
      add: (sample) => {
        const records = sample.records.filter(({ kind }) => !Object.hasOwn(OBJECT_RECORDS, kind));
        const { json, ids } = writeSample({ ...sample, records }, outlet.taxonomy, {});
        if (!isObject(json)) outlet.lose('unreadable entries');
        else {
          outlet.loseRest(json, 'inputs', ...writer.writes);
          for (const take of takesOf(sample, json, keeper.of(json), outlet)) writer.add(take);
        }
        return ids;
      },
      finish: () => {
        writer.finish();
        return outlet.finish();
      },
    };
  };
}

/** `own` first, then what a file had besides. */
export function withRest(own: JsonObject, rest: Json | undefined): JsonObject {
  for (const [key, value] of isObject(rest) ? rest : []) if (!own.has(key)) own.set(key, value);
  return own;
}

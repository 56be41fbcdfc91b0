import {
  CLOUD_TYPE,
  extraOf,
  type Input,
  type JsonText,
  liveRecords,
  OBJECT_RECORDS,
  outwardRecords,
  type ProjectRecord,
  placementOf,
  type Sample,
} from '@touchline/model';
import type { WriteOptions, Writer } from '../format.ts';
import type { Keeper } from '../hub/kept.ts';
import { ON_CLOUDS, Outlet } from '../hub/outlet.ts';
import { listIn, objectIn } from '../hub/values.ts';
import { parseStored } from '../json/parse.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { objectsIn } from '../osl/objects/block.ts';
import { writeSample } from '../osl/write-sample.ts';
import { ExportedObjects } from './flatten.ts';
import { type Appearance, PICTURE_TYPES, type Reel, reelOf } from './reel.ts';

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

  /** Without the values of its track that are only for the other kind of sensor. */
  onSensor(appearance: Appearance, input: Input): Appearance {
    const { track, shape, attributes } = appearance;
    const other = input.type === CLOUD_TYPE ? '2D' : '3D';
    const definitions = this.taxonomy.categories.get(track.category).attributes;
    const applies = (name: string): boolean =>
      extraOf(shape ?? {}, name) !== undefined ||
      !definitions.some((one) => one.name === name && one.sensors === other);
    return { ...appearance, attributes: attributes.filter(([name]) => applies(name)) };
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

/** A sample with all its sensors, which formats for scenes have as one. */
export interface Rig extends Omit<Take, 'reel'> {
  /** Of its clouds and its cameras, in order. */
  reels: Reel[];
}

export interface TakeWriter {
  /** The keys of a sample in OSL that it writes. */
  writes: readonly string[];
  add?(take: Take): void;
  /** Takes the samples that have a point cloud or that came as several sensors, and without `add`, all. */
  addRig?(rig: Rig): void;
  finish(): void;
}

function loseShapesOff(
  chosen: readonly Input[],
  inputs: readonly Input[],
  { index }: ExportedObjects,
  outlet: Outlet,
): void {
  for (const { id } of index.tracks) {
    for (const input of index.inputsOf(id).filter((own) => !chosen.some((one) => one.id === own))) {
      const onCloud = inputs.some((one) => one.id === input && one.type === CLOUD_TYPE);
      const what = onCloud ? ON_CLOUDS : 'shapes that lie on no frame';
      outlet.lose(what, index.keysOf(id, input).length);
    }
  }
}

function countedReel(sample: Sample, input: Input, objects: ExportedObjects, made: boolean, outlet: Outlet): Reel {
  const reel = reelOf(sample, input, objects);
  outlet.lose('shapes that lie on no frame', reel.strays);
  outlet.lose(
    'videos, whose frames are named but not written as pictures',
    Number(!reel.frames[0]?.path && !made && input.type !== CLOUD_TYPE),
  );
  outlet.lose('exact frame numbers of videos that could not be opened', Number(reel.guessed));
  return reel;
}

function rigOf(sample: Sample, json: JsonObject, kept: JsonObject | undefined, outlet: ObjectOutlet): Rig {
  const [objects, inputs] = [new ExportedObjects(sample.records), liveRecords(sample.records, 'input')];
  const sensors = inputs.filter(({ type }) => type === CLOUD_TYPE || PICTURE_TYPES.includes(type));
  outlet.lose('inputs that are neither pictures nor point clouds', inputs.length - sensors.length);
  loseShapesOff(sensors, inputs, objects, outlet);
  const reels = sensors.map((input) => countedReel(sample, input, objects, kept !== undefined, outlet));
  return { name: sample.name, sample, json, kept, objects, reels };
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
  loseShapesOff(chosen, inputs, objects, outlet);
  outlet.lose('calibrations of cameras', chosen.filter((input) => placementOf(input, 0).lens).length);
  return chosen.map((input, n) => {
    const reel = countedReel(sample, input, objects, kept !== undefined, outlet);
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
      add: (stored) => {
        const sample = { ...stored, records: outwardRecords(stored.records, outlet.taxonomy.categories) };
        const records = stored.records.filter(({ kind }) => !Object.hasOwn(OBJECT_RECORDS, kind));
        const { json, ids } = writeSample({ ...sample, records }, outlet.taxonomy, {});
        if (!isObject(json)) outlet.lose('unreadable entries');
        else {
          outlet.loseRest(json, 'inputs', ...writer.writes);
          const kept = keeper.of(json);
          const scene = kept?.has('sensors') || liveRecords(records, 'input').some(({ type }) => type === CLOUD_TYPE);
          if (writer.addRig && (scene || !writer.add)) writer.addRig(rigOf(sample, json, kept, outlet));
          else for (const take of takesOf(sample, json, kept, outlet)) writer.add?.(take);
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

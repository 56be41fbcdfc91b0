import type { Lens, Pose } from '@touchline/geometry';
import { CLOUD_TYPE, type Placement, quote, SEQUENCE_TYPE, slashed } from '@touchline/model';
import type { ReadOptions } from '../format.ts';
import { listIn, objectOf, textIn } from '../hub/values.ts';
import { joinPath, sizeIn } from '../intake/folder.ts';
import type { JsonObject } from '../json/value.ts';
import { inspectCloud } from '../objects/cloud-file.ts';
import { lensOfMatrix, sharedPlacement } from '../objects/placement.ts';
import { preview, score } from '../osl/fields.ts';
import { type InputFrame, withPictures } from '../osl/objects/pictures.ts';
import { turn, vector } from '../osl/objects/space.ts';
import { flag, side } from '../osl/objects/values.ts';
import { signalsOf } from './read-signals.ts';
import type { TableFiles } from './read-tables.ts';
import { grouped, type Lookup, timestampOf, tokenOf } from './rows.ts';
import { keeper, rowsOf } from './schema.ts';

/** One scene on its way in. */
export interface Scene {
  files: TableFiles;
  /** Of its own rows. */
  lookup: Lookup;
  /** What its file names start from. */
  root: string;
  timeline: ReadonlyMap<JsonObject, number>;
  /** The attributes of which an annotation may have several values. */
  several: ReadonlySet<string>;
  options: ReadOptions;
}

export interface Sensor {
  name: string;
  cloud: boolean;
  /** Its rows of `sample_data`, by their times. The lidar that has the cuboids has a frame for every sample. */
  frames: Map<number, JsonObject | undefined>;
}

const MAIN_LIDARS = ['LIDAR_CONCAT', 'LIDAR_TOP'];

function poseIn(row: JsonObject | undefined, files: TableFiles): Pose | undefined {
  if (!row) return undefined;
  const [position, rotation] = [files.value(row, 'translation', vector), files.value(row, 'rotation', turn)];
  return position && rotation && { position, rotation };
}

function lensIn(row: JsonObject | undefined, files: TableFiles): Lens | undefined {
  const matrix = row?.get('camera_intrinsic') ?? [];
  if (!row || (Array.isArray(matrix) && matrix.length === 0)) return undefined;
  const distortion = listIn(row, 'camera_distortion').map((value) => score.read(value) ?? 0);
  const lens = lensOfMatrix(matrix, distortion.slice(0, 14));
  if (!lens) files.warn(row, 'camera_intrinsic', `${preview(matrix)} is not a matrix of 3 × 3 numbers`);
  return lens;
}

/** A key frame is at its sample's time, whenever its sensor took it. Another is shown only if it is annotated. */
function framesOf(rows: readonly JsonObject[], annotated: ReadonlySet<unknown>, scene: Scene): Sensor['frames'] {
  const { lookup, timeline, files } = scene;
  const frames: Sensor['frames'] = new Map();
  const keyed = grouped(rows, (row) => flag.read(row.get('is_key_frame') ?? true) !== false);
  for (const row of keyed.get(true) ?? []) {
    const at = timeline.get(lookup.follow(row, 'sample') ?? row);
    if (at !== undefined && frames.has(at))
      files.warn(row, 'is_key_frame', 'its sample has another key frame of this sensor, which is shown');
    else if (at !== undefined) frames.set(at, row);
  }
  const [first] = timeline.keys();
  for (const row of keyed.get(false) ?? []) {
    const at = Math.round(((timestampOf(row) ?? Number.NaN) - (timestampOf(first) ?? Number.NaN)) / 1000) + 0;
    if (annotated.has(row) && Math.abs(at) < 1e12 && !frames.has(at)) frames.set(at, row);
  }
  return frames;
}

/** The lidars, the main one first, and then the cameras. Radars are carried along. */
export function sensorsOf(scene: Scene): Sensor[] {
  const { lookup, timeline } = scene;
  const drawn = [...rowsOf(lookup.tables, 'object_ann'), ...rowsOf(lookup.tables, 'surface_ann')];
  const annotated = new Set(drawn.map((row) => lookup.follow(row, 'sample_data')));
  const data = grouped(lookup.index('sample_data').values(), (row) => lookup.sensorOf(row));
  const rank = ({ name, cloud }: Sensor): number => (cloud ? [...MAIN_LIDARS, name].indexOf(name) : Number.MAX_VALUE);
  const sensors = [...lookup.index('sensor').values()]
    .flatMap((row): Sensor[] => {
      const modality = textIn(row, 'modality')?.trim().toLowerCase();
      if (modality !== 'lidar' && modality !== 'camera') return [];
      const frames = framesOf(data.get(row) ?? [], modality === 'camera' ? annotated : new Set(), scene);
      return frames.size > 0 ? [{ name: textIn(row, 'channel') ?? '', cloud: modality === 'lidar', frames }] : [];
    })
    .sort((a, b) => rank(a) - rank(b));
  if (!sensors[0]?.cloud && rowsOf(lookup.tables, 'sample_annotation').length > 0 && timeline.size > 0)
    sensors.unshift({ name: '', cloud: true, frames: new Map() });
  const [main] = sensors;
  for (const at of main?.cloud ? timeline.values() : []) main?.frames.set(at, main.frames.get(at));
  return sensors.map((sensor) => ({ ...sensor, frames: new Map([...sensor.frames].sort(([a], [b]) => a - b)) }));
}

/** For a file whose name does not tell. */
function encodingOf(row: JsonObject | undefined): string | undefined {
  const untold = /(?<!\.pcd)\.bin$/i.test(textIn(row, 'filename') ?? '');
  return untold && textIn(row, 'fileformat') === 'pcd.bin' ? 'nuscenes' : undefined;
}

function checkFile(row: JsonObject, path: string, cloud: boolean, { files, root, options }: Scene): void {
  const [{ folder }, whole] = [files.source, joinPath(root, path.replace(/^\.\//, ''))];
  const found = cloud ? inspectCloud(folder, whole, encodingOf(row), options) : undefined;
  if (found?.flaw) files.warn(row, 'filename', `${whole}: ${found.flaw}`, 'clouds');
  if (found || (!cloud && sizeIn(folder, whole) !== undefined)) return;
  const name = path === '' ? quote(path) : whole;
  files.warn(row, 'filename', `the ${cloud ? 'cloud' : 'image'} ${name} is missing; put it there, or relink it`);
}

/** A sensor as an input in OSL. The first has the vehicle's signals. */
export function inputOf({ name, cloud, frames }: Sensor, first: boolean, scene: Scene): JsonObject {
  const { lookup, files } = scene;
  const mounts = new Map<JsonObject | undefined, Placement>();
  const samples = new Map(Array.from(scene.timeline, ([row, at]) => [at, row]));
  const listed = Array.from(frames, ([at, row]): InputFrame => {
    if (!row) return { at, stamp: timestampOf(samples.get(at)) };
    const [path, calibration] = [slashed(textIn(row, 'filename') ?? ''), lookup.follow(row, 'calibrated_sensor')];
    checkFile(row, path, cloud, scene);
    const mount = mounts.get(calibration) ?? { mount: poseIn(calibration, files), lens: lensIn(calibration, files) };
    mounts.set(calibration, mount);
    const ego = poseIn(lookup.follow(row, 'ego_pose'), files);
    return { at, path: path || undefined, stamp: timestampOf(row), ego, ...mount };
  });
  const row = [...frames.values()].find(Boolean);
  const [width, height] = ['width', 'height'].map((key) => (cloud ? undefined : side.read(row?.get(key) ?? null)));
  const states = first ? rowsOf(lookup.tables, 'vehicle_state') : [];
  const input = withPictures(objectOf({ type: cloud ? CLOUD_TYPE : SEQUENCE_TYPE, path: scene.root || '.' }), {
    sensor: name.toWellFormed() || undefined,
    width,
    height,
    encoding: encodingOf(row),
    ...sharedPlacement(listed),
    signals: signalsOf(states, timestampOf(samples.get(0))),
  });
  keeper.on(input).set('tokens', Array.from(frames.values(), tokenOf));
  return input;
}

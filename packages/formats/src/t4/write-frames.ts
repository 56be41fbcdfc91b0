import { AT_ORIGIN, type Pose } from '@touchline/geometry';
import { CLOUD_TYPE, clockOf, extensionOf, fileNameOf, isUrl, placementOf } from '@touchline/model';
import { listIn, objectOf, textIn } from '../hub/values.ts';
import { joinPath } from '../intake/folder.ts';
import type { JsonObject } from '../json/value.ts';
import type { ObjectOutlet, Rig } from '../objects/outlet.ts';
import { matrixOf } from '../objects/placement.ts';
import { frameFileName, framePath, type Reel, type ReelFrame } from '../objects/reel.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { entriesOf } from '../osl/objects/space.ts';
import { grouped, type Lookup, timelineOf, timestampOf, tokenOf } from './rows.ts';
import { keeper, rowsOf } from './schema.ts';

/* The rows that say what was recorded. A scene that came as T4 has them; for any other they are made from its inputs. */

/** One scene on its way out. */
export interface Stage {
  rig: Rig;
  lookup: Lookup;
  outlet: ObjectOutlet;
}

/** A frame's rows. One of the main lidar may lack `data`, and one between key frames lacks `sample`. */
export interface FrameRows {
  sample: JsonObject | undefined;
  data: JsonObject | undefined;
}

/** Adds a row under a token that follows from the scene's name and from `parts`. */
export function addRow({ lookup, rig }: Stage, table: string, parts: unknown[], values: object): JsonObject {
  return lookup.add(table, entriesOf({ token: lookup.freeToken(table, rig.name, ...parts), ...values }));
}

function poseColumns({ position, rotation }: Pose = AT_ORIGIN): object {
  return { translation: position, rotation };
}

function addScene(stage: Stage): JsonObject {
  const log = addRow(stage, 'log', [], { logfile: '', vehicle: '', data_captured: '', location: '' });
  addRow(stage, 'map', [], { log_tokens: [tokenOf(log)], category: '', filename: '' });
  return addRow(stage, 'scene', [], { name: stage.rig.name, description: '', log_token: tokenOf(log) });
}

/** The scene's samples by their times. Those of a scene that has none are the frames of its first cloud. */
function samplesOf(stage: Stage): Map<number, JsonObject> {
  const { lookup, rig } = stage;
  const kept = new Map(Array.from(timelineOf(lookup), ([row, at]) => [at, row]));
  const lead = rig.reels.find(({ input }) => input.type === CLOUD_TYPE) ?? rig.reels[0];
  if (kept.size > 0 || (rig.kept && !lead)) return kept;
  const scene = rowsOf(lookup.tables, 'scene')[0] ?? addScene(stage);
  const offset = clockOf(rig.sample.records).offset(lead?.input.id);
  const stamps = lead?.frames.map(({ stamp }) => stamp ?? Number.NaN) ?? [];
  const stamped = stamps.every((stamp, index) => stamp > (stamps[index - 1] ?? -1));
  return new Map(
    lead?.frames.map(({ at, stamp, index }) => {
      const timestamp = stamped ? stamp : Math.round((at + offset) * 1000);
      return [at + offset, addRow(stage, 'sample', [index], { timestamp, scene_token: tokenOf(scene) })];
    }),
  );
}

function fileColumns(reel: Reel, frame: ReelFrame, channel: string, { outlet }: Stage): object {
  const path = framePath(reel, frame);
  const cloud = reel.input.type === CLOUD_TYPE;
  const own =
    path === undefined
      ? cloud
        ? `${frame.index}.pcd.bin`
        : frameFileName(frame)
      : fileNameOf(path.replace(/[?#].*$/, ''));
  const local = path !== undefined && !isUrl(path);
  outlet.lose('URLs of files, which are named data/CHANNEL/NAME', Number(path !== undefined && !local));
  const filename = local ? (outlet.options.rebase?.(path) ?? path) : joinPath('data', channel, own);
  const five = /\.pcd\.bin$/i.test(filename) || ['nuscenes', 'binary-xyzir'].includes(reel.input.encoding ?? '');
  const extension = extensionOf(filename).slice(1).replace('jpeg', 'jpg');
  const known = ['jpg', 'png', 'pcd', 'bin'].includes(extension);
  outlet.lose('types of files that T4 has no name for', Number(!known && !five));
  const { width = 0, height = 0 } = cloud ? {} : (reel.size ?? {});
  outlet.lose('sizes of pictures that could not be opened', Number(!cloud && !reel.size && frame === reel.frames[0]));
  return { filename, fileformat: five ? 'pcd.bin' : known ? extension : cloud ? 'pcd' : 'jpg', width, height };
}

function addSensor(reel: Reel, number: number, stage: Stage): JsonObject {
  const cloud = reel.input.type === CLOUD_TYPE;
  const sensors = rowsOf(stage.lookup.tables, 'sensor');
  const free = (name: string | undefined): boolean =>
    Boolean(name) && !sensors.some((row) => row.get('channel') === name);
  const channel =
    [reel.input.sensor, cloud ? 'LIDAR_TOP' : undefined].find(free) ?? `${cloud ? 'LIDAR' : 'CAM'}_${number}`;
  const modality = cloud ? 'lidar' : 'camera';
  // Scenes that have the same sensor share its row.
  const token = stage.lookup.freeToken('sensor', channel, modality);
  return stage.lookup.add('sensor', objectOf({ token, channel, modality }));
}

/** Each frame belongs to the sample that is nearest in time, and the nearest of a sample's frames is its key frame. */
function addData(reel: Reel, number: number, samples: ReadonlyMap<number, JsonObject>, stage: Stage): FrameRows[] {
  const { outlet } = stage;
  const [sensor, times] = [addSensor(reel, number, stage), [...samples.keys()]];
  const offset = clockOf(stage.rig.sample.records).offset(reel.input.id);
  let index = 0;
  const placed = reel.frames.map((frame) => {
    const apart = (n: number): number => frame.at + offset - (times[n] ?? Number.POSITIVE_INFINITY);
    while (Math.abs(apart(index + 1)) < Math.abs(apart(index))) index++;
    return { frame, sample: samples.get(times[index] ?? 0), late: times.length > 0 ? apart(index) : 0 };
  });
  const nearest = Array.from(grouped(placed, ({ sample }) => sample).values(), (own) =>
    own.reduce((a, b) => (Math.abs(b.late) < Math.abs(a.late) ? b : a)),
  );
  const [keys, calibrations] = [new Set(nearest), new Map<string, JsonObject>()];
  outlet.lose('signals of the vehicle', reel.input.signals?.length ?? 0);
  return placed.map((one) => {
    const { frame, sample, late } = one;
    const { ego, mount, lens } = placementOf(reel.input, frame.index);
    const key = JSON.stringify([mount, lens]);
    if (!calibrations.has(key)) {
      const distortion = lens?.fisheye ? [] : (lens?.distortion ?? []);
      outlet.lose('distortions of fisheye lenses', Number(Boolean(lens?.fisheye)));
      const camera_distortion = lens ? [...distortion, 0, 0, 0, 0, 0].slice(0, Math.max(distortion.length, 5)) : [];
      const values = { ...poseColumns(mount), camera_intrinsic: lens ? matrixOf(lens) : [], camera_distortion };
      calibrations.set(
        key,
        addRow(stage, 'calibrated_sensor', [number, key], { sensor_token: tokenOf(sensor), ...values }),
      );
    }
    const start = timestampOf(sample) ?? 0;
    const reckoned = start + Math.round(late * 1000);
    // A sensor's own stamp counts if it is on the samples' clock.
    const timestamp = frame.stamp !== undefined && Math.abs(frame.stamp - reckoned) < 1e6 ? frame.stamp : reckoned;
    const data = addRow(stage, 'sample_data', [number, frame.index], {
      sample_token: tokenOf(sample),
      ego_pose_token: tokenOf(addRow(stage, 'ego_pose', [number, frame.index], { timestamp, ...poseColumns(ego) })),
      calibrated_sensor_token: tokenOf(calibrations.get(key)),
      ...fileColumns(reel, frame, textIn(sensor, 'channel') ?? '', stage),
      timestamp,
      is_key_frame: keys.has(one),
    });
    return { sample: keys.has(one) ? sample : undefined, data };
  });
}

export function frameRowsOf(stage: Stage): Map<ReelFrame, FrameRows> {
  const [samples, rows] = [samplesOf(stage), new Map<ReelFrame, FrameRows>()];
  for (const [number, reel] of stage.rig.reels.entries()) {
    const tokens = stage.rig.kept ? listIn(keeper.of(objectOfExtra(reel.input.extra)), 'tokens') : [];
    const own =
      tokens.length === reel.input.frames?.length
        ? reel.frames.map(({ at, index }) => ({
            sample: samples.get(at),
            data: stage.lookup.index('sample_data').get(String(tokens[index])),
          }))
        : addData(reel, number, samples, stage);
    for (const [index, frame] of reel.frames.entries())
      rows.set(frame, own[index] ?? { sample: undefined, data: undefined });
  }
  return rows;
}

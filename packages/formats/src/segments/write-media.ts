import { combinePoses, invertPose, type Pose } from '@touchline/geometry';
import { CLOUD_TYPE, isUrl, placementOf, sensorPose } from '@touchline/model';
import { objectOf } from '../hub/values.ts';
import { joinPath } from '../intake/folder.ts';
import type { JsonObject } from '../json/value.ts';
import type { ObjectOutlet } from '../objects/outlet.ts';
import { frameFileName, framePath, isStill, type Reel, type ReelFrame } from '../objects/reel.ts';
import { lensEntries, quaternionEntry, xyzEntry } from './space.ts';

/* A sample's `attributes`, for one that did not come with its own. */

const CAMERAS_IN_A_ROW = 3;

/** In nanoseconds. */
export function timestampOf({ at, stamp }: ReelFrame): string {
  return stamp ? `${stamp}000` : String(Math.round(at * 1e6));
}

function urlOf(name: string, reel: Reel, frame: ReelFrame, { options: { rebase } }: ObjectOutlet): string {
  const path = framePath(reel, frame);
  if (path === undefined) return reel.input.type === CLOUD_TYPE ? '' : joinPath(name, frameFileName(frame));
  return isUrl(path) || !rebase ? path : rebase(path);
}

function cloudTypeOf(url: string): string {
  const ending = /\.(pcd\.bin|bin|ply)(?:[?#].*)?$/i.exec(url)?.[1]?.toLowerCase();
  return ending === 'pcd.bin' ? 'binary-xyzir' : ending === 'bin' ? 'binary-xyzi' : (ending ?? 'pcd');
}

function poseEntry({ position, rotation }: Pose, ...keys: [string, string]): JsonObject {
  return objectOf({ [keys[0]]: xyzEntry(position), [keys[1]]: quaternionEntry(rotation) });
}

/** Segments.ai has no vehicle: its ego is the lidar, and cameras are placed from there. */
function cloudFrame(
  name: string,
  reel: Reel,
  frame: ReelFrame,
  cameras: readonly Reel[],
  outlet: ObjectOutlet,
): JsonObject {
  const [url, placement] = [urlOf(name, reel, frame, outlet), placementOf(reel.input, frame.index)];
  const lidar = placement.mount ? sensorPose(placement) : (placement.ego ?? sensorPose({}));
  const images = cameras.flatMap((camera, index) => {
    const seen = camera.frames.findLast(({ at }) => at <= frame.at);
    if (!seen) return [];
    const own = placementOf(camera.input, seen.index);
    const [row, col] = [Math.floor(index / CAMERAS_IN_A_ROW), index % CAMERAS_IN_A_ROW];
    const image = objectOf({ name: camera.input.sensor, url: urlOf(name, camera, seen, outlet), row, col });
    if (!own.lens) return image;
    const extrinsics = poseEntry(combinePoses(invertPose(lidar), sensorPose(own)), 'translation', 'rotation');
    outlet.lose(
      'coefficients of distortion beyond the fifth',
      own.lens.distortion?.slice(5).filter(Boolean).length ?? 0,
    );
    return new Map([...image, ...lensEntries(own.lens), ...objectOf({ extrinsics, camera_convention: 'OpenCV' })]);
  });
  return objectOf({
    pcd: objectOf({ url, type: reel.input.encoding ?? cloudTypeOf(url) }),
    ego_pose: placement.ego || placement.mount ? poseEntry(lidar, 'position', 'heading') : undefined,
    images: images.length > 0 ? images : undefined,
  });
}

/** `cameras` stand beside each frame of a cloud. */
export function mediaOf(name: string, reel: Reel, cameras: readonly Reel[], outlet: ObjectOutlet): JsonObject {
  const entryOf = (frame: ReelFrame): JsonObject =>
    reel.input.type === CLOUD_TYPE
      ? cloudFrame(name, reel, frame, cameras, outlet)
      : objectOf({ image: objectOf({ url: urlOf(name, reel, frame, outlet) }) });
  const [first] = reel.frames;
  if (isStill(reel.input) && first) return entryOf(first);
  return objectOf({ frames: reel.frames.map((frame) => entryOf(frame).set('timestamp', timestampOf(frame))) });
}

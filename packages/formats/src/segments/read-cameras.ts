import { isUrl, quote, slashed } from '@touchline/model';
import { listIn, objectIn, textIn } from '../hub/values.ts';
import { isObject, type JsonObject } from '../json/value.ts';
import { fieldsAbout } from '../objects/drafting.ts';
import { placeOf } from '../osl/fields.ts';
import { framesIn } from './kinds.ts';
import { type Channel, type Media, type MediaContext, type MediaFrame, warnOfMissing } from './read-media.ts';
import { lensIn, mountOf, poseIn } from './space.ts';

function readImage(image: JsonObject, place: string, { at, ego }: MediaFrame, context: MediaContext): MediaFrame {
  const fields = fieldsAbout(image, place, `sample ${quote(context.name)}`, context.source);
  const [url, lens] = [textIn(image, 'url'), lensIn(image)];
  const extrinsics = objectIn(image, 'extrinsics') && fields.peek('extrinsics', poseIn('translation', 'rotation'));
  if (!lens && objectIn(image, 'intrinsics')) fields.warn('intrinsics', 'has no intrinsic_matrix of 3 × 3 numbers');
  const path = context.files.find(url) ?? (url ? slashed(url) : undefined);
  // Nothing can be projected through a lens that might be anywhere.
  const placement = extrinsics && { ego, mount: mountOf(extrinsics, image), lens };
  return { at, url, path, size: () => undefined, ...placement };
}

/** The cameras whose `images` stand beside a cloud's frames. A camera is known by its name, or by its place in the grid. */
export function readCameras({ media, mediaPlace }: Channel, cloud: Media, context: MediaContext): Media[] {
  const cameras = new Map<string, Media>();
  const missing: string[] = [];
  for (const [index, entry] of framesIn(media).entries()) {
    const [frame, seen] = [cloud.frames[index], new Set<string>()];
    const place = placeOf(cloud.sequence ? `${placeOf(mediaPlace, 'frames')}[${index}]` : mediaPlace, 'images');
    for (const [n, image] of listIn(isObject(entry) ? entry : undefined, 'images').entries()) {
      if (!frame || !isObject(image)) continue;
      const [name, cell] = [textIn(image, 'name')?.toWellFormed(), `${textIn(image, 'row')} ${textIn(image, 'col')}`];
      const known = image.has('row') || name === undefined ? cell : name;
      const key = seen.has(known) ? `${known} ${n}` : known;
      seen.add(key);
      const camera = cameras.get(key) ?? { cloud: false, sequence: cloud.sequence, frames: [], sensor: name };
      cameras.set(key, camera);
      const own = readImage(image, `${place}[${n}]`, frame, context);
      if (!(own.url && (isUrl(own.url) || context.files.find(own.url)))) missing.push(own.url ?? '');
      camera.frames.push(own);
    }
  }
  warnOfMissing(missing, 'image', mediaPlace, context);
  return [...cameras.values()];
}

/** Gives a sensor the calibration of the camera that has its pictures. Returns the cameras that are no sensor. */
export function calibrate(sensors: readonly Media[], cameras: readonly Media[]): Media[] {
  return cameras.filter((camera) => {
    const byUrl = new Map<string, MediaFrame[]>();
    for (const frame of camera.frames) if (frame.url) byUrl.set(frame.url, [...(byUrl.get(frame.url) ?? []), frame]);
    const twin = sensors.find(({ cloud, frames }) => !cloud && frames.some(({ url }) => byUrl.has(url ?? '')));
    for (const frame of twin?.frames ?? []) {
      // A camera that is slower than the lidar has one picture on several frames, each with its own pose.
      const uses = byUrl.get(frame.url ?? '') ?? [];
      const { ego, mount, lens } = (uses.length > 1 ? uses.shift() : uses[0]) ?? {};
      if (mount && !frame.mount) Object.assign(frame, { ego, mount, lens });
    }
    return !twin;
  });
}

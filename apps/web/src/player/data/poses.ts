import { steadyFrames } from '@touchline/media';
import { labelColor } from '@touchline/model';
import { count } from '../../ui/index.ts';
import { fit, type OpenReel } from './reel.ts';
import { disc, openScenes, strokeBones } from './scenes.ts';

/** Poses count the frames of the video under them, unless they have a rate of their own. */
export const openPoses: OpenReel = async (host) => {
  const { input, over, playback } = host;
  const { index, at } = await openScenes(host);
  const own = input.fps === undefined ? undefined : steadyFrames(input.fps);
  return {
    note: index.warning,
    paint(context, size) {
      // A skeleton from another frame would mislead, so nothing stays while the next loads.
      context.clearRect(0, 0, size.width, size.height);
      const video = playback.source(over?.id);
      const shown = video?.size;
      if (!video || !shown) return undefined;
      const frame = (own ?? video.frames).frameAt(playback.position - playback.clock.offset(over?.id));
      const scene = at(frame);
      if (!scene) return undefined;
      const pixel = 1 / fit(context, size, shown);
      const { width, height } = index.picture ?? shown;
      for (const [person, figure] of scene.people.entries()) {
        const joints = (figure.joints ?? []).map(
          (joint) => joint && { x: (joint.x * shown.width) / width, y: (joint.y * shown.height) / height },
        );
        Object.assign(context, { strokeStyle: labelColor(person), fillStyle: '#ffffff', lineWidth: 2 * pixel });
        strokeBones(context, joints, index);
        for (const joint of joints.filter((seen) => seen !== null)) {
          disc(context, joint.x, joint.y, 2.5 * pixel);
          context.fill();
        }
      }
      return { description: `Frame ${frame}: ${count(scene.people.length, 'pose')}` };
    },
  };
};

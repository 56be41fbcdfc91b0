import { type Frames, listedFrames, type SceneIndex, steadyFrames } from '@touchline/media';
import { parseUtc } from '@touchline/model';
import { count } from '../../ui/index.ts';
import { drawPitch, GROUND } from './pitch.ts';
import { type OpenReel, type ReelHost, rateOf } from './reel.ts';
import { openScenes } from './scenes.ts';

/** A file timed in UTC is placed by its own instants: from the input's start if it has one, else from the sample's. */
function startOf({ first_utc = '' }: SceneIndex, { input, playback }: ReelHost): number {
  const [first, origin] = [parseUtc(first_utc), parseUtc(input.utcStart ?? '') ?? playback.clock.origin];
  return first === undefined || origin === undefined ? 0 : Number(first - origin) / 1000;
}

function framesOf(index: SceneIndex, host: ReelHost): { frames: Frames; note?: string } {
  const { fps, note } = rateOf(host.input);
  if (!index.times_ms) return { frames: steadyFrames(fps, index.frames), note };
  const start = startOf(index, host);
  const times = index.times_ms.map((time) => time + start);
  const last = times.at(-1) ?? start;
  return { frames: listedFrames(times, last + (last - (times.at(-2) ?? last - 1000 / fps))) };
}

export const openTracking: OpenReel = async (host) => {
  const { index, at } = await openScenes(host);
  const { frames, note } = framesOf(index, host);
  return {
    frames,
    note: index.warning ?? note,
    size: GROUND,
    paint(context, size, time) {
      const frame = frames.frameAt(time);
      const scene = at(frame);
      if (!scene) return undefined;
      drawPitch(context, size, scene, index);
      return {
        description: `Frame ${frame}: ${count(scene.people.length, 'player')}${scene.balls.length > 0 ? ' and the ball' : ''}`,
      };
    },
  };
};

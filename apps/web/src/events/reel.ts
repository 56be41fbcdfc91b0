import type { Millis } from '@touchline/model';
import type { Mark } from '../marks/mark.ts';
import type { Extent } from '../player/index.ts';
import { together } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** What is played before and after a point. A range is played as it is. */
const AROUND: Millis = 2000;
/** Further than this outside its clip, the playhead was moved by the person, who has left the reel. */
const SLACK: Millis = 900;

function clipOf({ playback }: OpenSample, { start, end }: Mark): Extent {
  const around = end === undefined ? AROUND : 0;
  return { start: playback.snap(start - around), end: playback.snap((end ?? start) + around) };
}

/** Plays `clips` one after another from `index`. Past the last one the reel ends. */
export function playReel(sample: OpenSample, clips: readonly Mark[], index: number, flowing = false): void {
  const { playback } = sample;
  const mark = clips[index];
  // Unset while seeking, so that the jump is not taken for the person leaving.
  sample.set({ reel: undefined });
  if (!mark) {
    const last = clips.at(-1);
    playback.pause();
    // A busy browser skips frames, and may have run past the end.
    if (last) playback.seek(clipOf(sample, last).end);
    return;
  }
  const { start, end } = clipOf(sample, mark);
  if (!flowing || playback.position < start || playback.position >= end) playback.seek(start);
  playback.play();
  sample.set({ reel: { clips, index }, selection: new Set([mark.id]) });
}

export function runReel(sample: OpenSample): () => void {
  const { playback } = sample;
  let last = { position: playback.position, time: performance.now() };
  const note = (): void => {
    last = { position: playback.position, time: performance.now() };
  };
  const advance = (position: Millis): void => {
    const { playing, rate } = playback.getState();
    // A busy browser skips frames, so only a move faster than the clock is the person's.
    const reachable = last.position + (playing ? (performance.now() - last.time) * rate : 0);
    note();
    const { reel } = sample.state;
    const mark = reel?.clips[reel.index];
    if (!reel || !mark) return;
    const { start, end } = clipOf(sample, mark);
    if (position < start - SLACK || position > Math.max(end, reachable) + SLACK) sample.set({ reel: undefined });
    else if (position >= end) {
      // After the player has finished with this frame, since it may be about to stop at the end of the video.
      queueMicrotask(() => sample.state.reel === reel && playReel(sample, reel.clips, reel.index + 1, true));
    }
  };
  return together(playback.onFrame(advance), playback.subscribe(note));
}

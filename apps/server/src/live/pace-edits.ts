import type { Document } from '@hocuspocus/server';

/** After sending edits, a room rests a millisecond for every so many people in it. */
const PEOPLE_PER_MS = 8;
/** Shorter rests are not worth a timer. */
const LEAST_REST_MS = 2;
/** Hocuspocus is only to gather edits, so its own timer must never be first. */
const HELD_MS = 60_000;

/**
 * Writing to every socket is most of an edit's cost. So an edit goes out at once, unless another has only just gone: those
 * that come during the rest after it go out together.
 */
export function paceEdits(document: Document): void {
  let [resting, held] = [false, false];
  const rest = (): void => {
    const ms = document.connections.size / PEOPLE_PER_MS;
    if (ms < LEAST_REST_MS) return;
    [resting, document.flushDelay] = [true, HELD_MS];
    setTimeout(() => {
      const again = held;
      [resting, held] = [false, false];
      document.flush().flushDelay = false;
      if (again) rest();
    }, ms).unref();
  };
  document.on('update', () => {
    if (resting) held = true;
    else rest();
  });
}

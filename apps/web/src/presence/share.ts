import type { Peer } from '@touchline/client';
import { MAX_SHARED_SELECTION } from '@touchline/document';
import type { Millis } from '@touchline/model';
import { together } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** How far a playing playhead may stray from where the others reckon it is. */
const DRIFT_MS = 200;
/** A video that is buffering shows no frames, so nothing else would notice that it stands still. */
const CHECK_EVERY_MS = 500;

/** Where someone's playhead is by now. */
export function playheadOf({ playhead, playheadSince }: Pick<Peer, 'playhead' | 'playheadSince'>): Millis | undefined {
  return playhead && playhead.at + playhead.rate * (performance.now() - playheadSince);
}

/** Shows the others my playhead, my selection and my drag. */
export function sharePresence(sample: OpenSample): () => void {
  const { playback, document } = sample;
  const { peers } = document;
  let view: string | undefined;
  let sent: Pick<Peer, 'playhead' | 'playheadSince'> = { playheadSince: 0 };
  const rateNow = (): number => (playback.getState().playing ? playback.getState().rate : 0);

  const sendPlayhead = (): void => {
    sent = { playhead: { at: playback.position, rate: rateNow() }, playheadSince: performance.now() };
    view = playback.getState().watched;
    peers.show({ playhead: sent.playhead, view });
  };
  const check = (): void => {
    const strayed = Math.abs((playheadOf(sent) ?? Infinity) - playback.position);
    if (view !== playback.getState().watched || sent.playhead?.rate !== rateNow() || strayed > DRIFT_MS * rateNow())
      sendPlayhead();
  };

  let shown: Partial<OpenSample['state']> = {};
  const sendSelection = (): void => {
    const { selection, drag } = sample.state;
    if (selection === shown.selection && drag === shown.drag) return;
    shown = { selection, drag };
    peers.show({ selection: [...selection].slice(-MAX_SHARED_SELECTION), drag });
  };

  sendPlayhead();
  sendSelection();
  const timer = setInterval(check, CHECK_EVERY_MS);
  return together(
    playback.onFrame(check),
    playback.subscribe(check),
    peers.joined.on(sendPlayhead),
    sample.changed.on(sendSelection),
    () => clearInterval(timer),
  );
}

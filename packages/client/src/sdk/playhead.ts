import { Presence } from '@touchline/document';
import { parseWith } from '@touchline/model';
import type { Peers } from '../peers.ts';

/** A script's playhead, as the others in the sample see it. */
export class ScriptPlayhead {
  readonly #peers: Peers;
  readonly #stopWatching: () => void;
  #last: { at: number; rate: number; since: number } | undefined;

  constructor(peers: Peers) {
    this.#peers = peers;
    this.#stopWatching = peers.joined.on(() => {
      const last = this.#last;
      if (last?.rate) this.set(last.at + last.rate * (performance.now() - last.since), last.rate);
    });
  }

  set(at: number | null, rate = 0): void {
    const playhead = at === null ? undefined : parseWith(Presence.shape.playhead, { at, rate }, 'playhead');
    this.#last = playhead && { ...playhead, since: performance.now() };
    this.#peers.show({ playhead });
  }

  close(): void {
    this.#stopWatching();
    if (this.#last) this.set(null);
  }
}

import type { Millis } from '@touchline/model';
import type { Pin } from './scene.ts';

export interface Pile extends Pick<Pin, 'start' | 'resolved' | 'size'> {
  ids: string[];
}

/** Pins, in time order, that would cover each other are one. It counts the comments of its open threads. */
export function pilesOf(pins: readonly Pin[], reach: Millis): Pile[] {
  const piles: Pile[] = [];
  for (const { id, start, resolved, size } of pins) {
    let pile = piles.at(-1);
    if (!pile || start - pile.start > reach) {
      pile = { start, resolved: true, size: 0, ids: [] };
      piles.push(pile);
    }
    pile.ids.push(id);
    pile.resolved &&= resolved;
    if (!resolved) pile.size += size;
  }
  return piles;
}

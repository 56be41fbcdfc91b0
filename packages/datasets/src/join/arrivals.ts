import { type Shape, sameValue, type Time } from '@touchline/model';
import type { Spans } from './known-tracks.ts';

/** A track of the file on one frame of the project's sample. */
export interface Arrival {
  shapes: readonly Shape[];
  time: Time;
  content: string;
  predicted: boolean;
  /** The sample has or had it, as the file's format writes it. */
  held: boolean;
}

/**
 * Of a track that a format writes on every frame, the frames that follow from keyframes which the sample has or had:
 * those between them, and those after them on which it stands still. Storing them would pin the object to where it was.
 */
export function interpolatedAmong(arrivals: readonly Arrival[], spans: Spans): Set<Arrival> {
  const found = new Set<Arrival>();
  for (const [index, arrival] of arrivals.entries()) {
    const [span, previous, { at }] = [spans.get(arrival.time.input), arrivals[index - 1], arrival.time];
    if (!span || at < span.first) continue;
    const standsStill =
      previous && found.has(previous) && sameValue(previous.shapes.at(-1)?.geometry, arrival.shapes.at(-1)?.geometry);
    if (at <= span.last || standsStill) found.add(arrival);
  }
  return found;
}

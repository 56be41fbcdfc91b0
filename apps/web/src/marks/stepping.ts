import { partition } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';
import { firstFrom, type Mark, placeOf } from './mark.ts';

/** While playing, a mark that was just jumped to still counts as the current one for this long. */
const LINGER_MS = 1500;

/** The next or previous of `marks`: from the selected one if the playhead is on it, else from the playhead. */
export function neighbour(sample: OpenSample, marks: readonly Mark[], direction: 1 | -1): Mark | undefined {
  const { playback } = sample;
  const { position } = playback;
  const current = sample.selectedMarks().at(-1);
  const since = current ? position - playback.snap(current.start) : -1;
  if (current && since >= 0 && since <= (playback.getState().playing ? LINGER_MS : 0)) {
    const place = placeOf(marks, current);
    return marks[direction < 0 ? place - 1 : marks[place] === current ? place + 1 : place];
  }
  return marks[direction < 0 ? firstFrom(marks, position) - 1 : partition(marks, ({ start }) => start <= position)];
}

import { type CategoryView, type Figure, type FrameSpan, outlineOf, type Track } from '@touchline/model';
import { openDialog } from '../../shell/dialogs.tsx';
import type { OpenSample } from '../../workspace/open-sample.ts';
import { CategoryFinder } from '../category-finder.tsx';
import { pictureOf } from '../state.ts';

/**
 * The object that a tool adds to, if it does not make a new one: the one selected, if it is of that type. An outline adds to
 * it only where it is not yet, as after a gap.
 */
export function targetOf(sample: OpenSample, frame: FrameSpan, type: Figure['type']): Track | undefined {
  const { objects } = sample.table;
  const picture = pictureOf(sample);
  const [track, other] = picture.selectedTracks();
  if (!track || other || picture.hidden.has(track.id) || picture.locked.has(track.id)) return undefined;
  const seen = objects.sighting(track, frame);
  const key = seen?.key ?? objects.keysOf(track.id, frame.input)[0];
  const own = key ? (outlineOf(key)?.type ?? 'mask') : type;
  return own === type && (type === 'mask' || !seen) ? track : undefined;
}

/** The category of what a tool draws now. */
export function categoryFor(sample: OpenSample, frame: FrameSpan, type: Figure['type']): number | undefined {
  return (targetOf(sample, frame, type) ?? { category: pictureOf(sample).category?.number }).category;
}

/** In a project with no category yet, it first asks for one. */
export function withCategory(sample: OpenSample, draw: (category: CategoryView) => void): void {
  const { category } = pictureOf(sample);
  const drawAs = (number: number): void => draw(sample.project.taxonomy.categories.get(number));
  if (category) draw(category);
  else openDialog(<CategoryFinder title="What is this object?" onPick={drawAs} />);
}

import { addObject, addToObject } from '@touchline/document';
import type { CategoryView, FrameSpan, Geometry, Outline, Solid, Track } from '@touchline/model';
import { openDialog } from '../../shell/dialogs.tsx';
import type { OpenSample } from '../../workspace/open-sample.ts';
import { CategoryFinder } from '../category-finder.tsx';
import { pictureOf } from '../state.ts';

/**
 * The object that a tool adds to, if it does not make a new one: the one selected, if it is of that type. An outline adds to
 * it only where it is not yet, as after a gap or on another sensor.
 */
export function targetOf(sample: OpenSample, frame: FrameSpan, type: Geometry['type']): Track | undefined {
  const { objects } = sample.table;
  const picture = pictureOf(sample);
  const [track, other] = picture.selectedTracks();
  if (!track || other || picture.hidden.has(track.id) || picture.locked.has(track.id)) return undefined;
  const seen = objects.sighting(track, frame);
  const key = seen?.key ?? objects.keysOf(track.id, frame.input)[0];
  const own = key ? (key.shapes.at(-1)?.geometry?.type ?? 'mask') : type;
  return own === type && (type === 'mask' || !seen) ? track : undefined;
}

/** The category of what a tool draws now. */
export function categoryFor(sample: OpenSample, frame: FrameSpan, type: Geometry['type']): number | undefined {
  return (targetOf(sample, frame, type) ?? { category: pictureOf(sample).category?.number }).category;
}

/** In a project with no category yet, it first asks for one. */
export function withCategory(sample: OpenSample, draw: (category: CategoryView) => void): void {
  const { category } = pictureOf(sample);
  const drawAs = (number: number): void => draw(sample.project.taxonomy.categories.get(number));
  if (category) draw(category);
  else openDialog(<CategoryFinder title="What is this object?" onPick={drawAs} />);
}

/** Adds a shape to the selected object if that lacks one here, and else makes a new object of it. */
export function draw({ sample, frame }: { sample: OpenSample; frame: FrameSpan }, geometry: Outline | Solid): void {
  const track = targetOf(sample, frame, geometry.type);
  const { editor, project } = sample;
  if (track)
    addToObject(editor, {
      track: track.id,
      category: project.taxonomy.categories.get(track.category),
      frame,
      geometry,
    });
  else withCategory(sample, (category) => sample.select([addObject(editor, { category, frame, geometry })]));
}

import { invertPose, lengthOf, transform } from '@touchline/geometry';
import { isCloud, type Solid } from '@touchline/model';
import { Focus, Map as MapIcon } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { pictureOf } from '../picture/state.ts';
import { prefer, usePreferences } from '../shell/preferences.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { boxAround } from './solids.ts';
import { hasCloud, inSpace, type Shown, type SpaceState, spaceOf } from './state.ts';

const { inSample } = actionsIn('Point clouds');

const STRAIGHT_DOWN = Math.PI / 2;

/** The shapes in space of the selected objects, on whichever cloud shows them. */
export function selectedSolids(sample: OpenSample): { track: string; solid: Solid; shown: Shown }[] {
  const { table } = sample;
  return table.all('input').flatMap((input) => {
    const shown = isCloud(input) ? spaceOf(sample).shown(input.id) : undefined;
    return pictureOf(sample)
      .selectedTracks()
      .flatMap((track) => {
        const solid = shown && table.objects.sighting(track, shown.frame)?.solid;
        return shown && solid ? { track: track.id, solid, shown } : [];
      });
  });
}

export const lookFromAbove = inSample({
  title: 'Look from above, or from behind',
  icon: MapIcon,
  keys: ['Alt+T'],
  duringGesture: true,
  when: hasCloud,
  run: (sample) => {
    const space = spaceOf(sample);
    space.look(
      space.viewpoint.elevation === STRAIGHT_DOWN ? { elevation: 0.65, azimuth: 0 } : { elevation: STRAIGHT_DOWN },
    );
  },
});

export const lookAtSelection = inSample({
  title: 'Look at the selection',
  icon: Focus,
  keys: ['Alt+Z'],
  when: (sample) => hasCloud(sample) && pictureOf(sample).selectedTracks().length > 0,
  run: (sample) => {
    const [space, solids] = [spaceOf(sample), selectedSolids(sample)];
    const boxes = solids.map(({ solid }) => boxAround(solid));
    const { center, size } = boxAround(boxes.map((box) => box.center));
    const reach = lengthOf(size) + Math.max(...boxes.map((box) => lengthOf(box.size)));
    if (solids[0]) space.look({ target: transform(invertPose(solids[0].shown.ego), center), distance: reach * 2 + 5 });
  },
});

const cycleColoring = inSample({
  title: 'Colour the points by height, intensity or label',
  keys: ['Alt+Shift+V'],
  when: hasCloud,
  run: () => {
    const next = { height: 'intensity', intensity: 'label', label: 'height' } as const;
    prefer({ cloudColoring: next[usePreferences.getState().cloudColoring] });
  },
});

/** They share their keys with those that move the selection, which come first. */
function steering(title: string, key: string, steer: (space: SpaceState, stride: number) => void): Action {
  const run = (sample: OpenSample): void => steer(spaceOf(sample), spaceOf(sample).viewpoint.distance / 12);
  return inSample({
    title: `${title}, with nothing selected`,
    keys: [key],
    repeats: true,
    duringGesture: true,
    when: inSpace,
    run,
  });
}

export const VIEW_ACTIONS: readonly Action[] = [
  lookFromAbove,
  lookAtSelection,
  cycleColoring,
  steering('Move the view ahead', 'Alt+Shift+ArrowUp', (space, stride) => space.pan(stride, 0)),
  steering('Move the view back', 'Alt+Shift+ArrowDown', (space, stride) => space.pan(-stride, 0)),
  steering('Move the view left', 'Alt+Shift+ArrowLeft', (space, stride) => space.pan(0, stride)),
  steering('Move the view right', 'Alt+Shift+ArrowRight', (space, stride) => space.pan(0, -stride)),
  steering('Tilt the view down', 'Alt+Shift+PageUp', (space) => space.orbit(0, Math.PI / 24)),
  steering('Tilt the view up', 'Alt+Shift+PageDown', (space) => space.orbit(0, -Math.PI / 24)),
  steering('Turn the view left', '{', (space) => space.orbit(Math.PI / 24, 0)),
  steering('Turn the view right', '}', (space) => space.orbit(-Math.PI / 24, 0)),
];

import { copyToFrame } from '@touchline/document';
import type { Point } from '@touchline/geometry';
import { clamp, confidenceOf, figureBounds, figureOf, type RecordId, UserError } from '@touchline/model';
import { CopyPlus, EyeOff, Lock, Shield } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { inSpace } from '../space/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { CategoryFinder } from './category-finder.tsx';
import { drawCategory } from './category-keys.ts';
import { moveBy } from './gestures/select.ts';
import { handOf } from './hand.ts';
import { pictureOf } from './state.ts';
import { SELECT, TOOLS, usesObjects, useTool } from './tools.ts';
import { moveWithin } from './within.ts';

const { inSample } = actionsIn('Drawing');

export const LARGEST_BRUSH = 400;

function canDraw(sample: OpenSample): boolean {
  return sample.editable && usesObjects(sample);
}

function selectedIds(sample: OpenSample): RecordId[] {
  return pictureOf(sample)
    .selectedTracks()
    .map(({ id }) => id);
}

function isFree(sample: OpenSample, id: RecordId): boolean {
  const { hidden, locked } = pictureOf(sample);
  return !hidden.has(id) && !locked.has(id);
}

export const TOOL_ACTIONS = TOOLS.map((tool) => ({
  tool,
  action: inSample({
    title: `${tool.title} tool${tool.space.title ? `, or in a cloud ${tool.space.title.toLowerCase()}` : ''}`,
    icon: tool.icon,
    keys: [tool.key],
    duringGesture: true,
    when: tool === SELECT ? usesObjects : canDraw,
    run: (sample) => {
      handOf(sample).set(undefined);
      useTool.setState({ tool });
    },
  }),
}));

export const chooseCategory = inSample({
  title: 'Choose the category to draw',
  keys: ['Alt+C'],
  when: canDraw,
  run: (sample) =>
    openDialog(<CategoryFinder title="Category of new objects" onPick={(number) => drawCategory(sample, number)} />),
});

export const protectMasks = inSample({
  title: 'Do not paint over other objects',
  icon: Shield,
  keys: ['Alt+I'],
  when: canDraw,
  run: () => prefer({ protectMasks: !usePreferences.getState().protectMasks }),
});

export const copyForward = inSample({
  title: 'Copy objects to the next frame',
  icon: CopyPlus,
  keys: ['Shift+ArrowRight'],
  when: canDraw,
  run: (sample) => {
    const picture = pictureOf(sample);
    const { frame, next } = picture.row;
    if (!next) throw new UserError('invalid', 'There is no next frame to copy to');
    const { objects } = sample.table;
    // A copy replaces what is there and is no prediction, so neither happens to objects that were not chosen.
    const lacking = objects
      .on(frame)
      .filter(({ track, key }) => !objects.sighting(track, next) && confidenceOf(key) === undefined);
    const seen = picture.selectedTracks().length > 0 ? picture.selectedHere() : lacking;
    // A cloud's labels go by the order of its own points, which means nothing in the next cloud.
    const ids = seen
      .filter(({ solid }) => solid || !inSpace(sample))
      .map(({ track }) => track.id)
      .filter((id) => isFree(sample, id));
    copyToFrame(sample.editor, ids, frame, next);
    sample.playback.step(1);
  },
});

/** It turns the selection on or, if it all is, off. With nothing selected it turns everything off. */
function toggler(set: 'hidden' | 'locked'): (sample: OpenSample) => void {
  return (sample) => {
    const [picture, ids] = [pictureOf(sample), selectedIds(sample)];
    const on = ids.some((id) => !picture[set].has(id));
    picture[set === 'hidden' ? 'setHidden' : 'setLocked'](ids.length > 0 ? ids : [...picture[set]], on);
  };
}

export const hide = inSample({
  title: 'Hide the selected objects, or show all',
  icon: EyeOff,
  keys: ['Alt+H'],
  when: usesObjects,
  run: toggler('hidden'),
});

export const lock = inSample({
  title: 'Lock the selected objects, or unlock all',
  icon: Lock,
  keys: ['Alt+O'],
  when: canDraw,
  run: toggler('locked'),
});

function resizeBrush(title: string, key: string, next: (size: number) => number): Action {
  const run = (): void => prefer({ brushSize: clamp(next(usePreferences.getState().brushSize), 1, LARGEST_BRUSH) });
  return inSample({ title, keys: [key], repeats: true, duringGesture: true, when: canDraw, run });
}

function zoom(title: string, key: string, factor: number): Action {
  return inSample({
    title,
    keys: [key],
    repeats: true,
    duringGesture: true,
    when: usesObjects,
    run: (sample) => handOf(sample).zoomBy(factor),
  });
}

export const fitPicture = zoom('Fit the picture', 'Shift+Home', 0);

function nudge(way: string, by: Point): Action {
  return inSample({
    title: `Move the selected objects a pixel ${way.toLowerCase()}`,
    keys: [`Alt+Shift+Arrow${way}`],
    repeats: true,
    when: (sample) => sample.editable && !inSpace(sample) && selectedIds(sample).length > 0,
    run: (sample) => {
      const picture = pictureOf(sample);
      const items = picture.selectedHere().flatMap((seen) => {
        const figure = isFree(sample, seen.track.id) ? figureOf(seen) : undefined;
        return figure ? [{ id: seen.track.id, figure }] : [];
      });
      const bounds = items.map(({ figure }) => figureBounds(figure));
      moveBy(sample, picture.row.frame, items, moveWithin(bounds, handOf(sample).camera().size, by));
    },
  });
}

/** They stand first in the registry, and take their keys only while something is being drawn. */
export const GESTURE_ACTIONS: readonly Action[] = (
  [
    ['Finish the polygon or polyline', ['Enter'], 'finish'],
    ['Take back the last point', ['Backspace', 'Delete', 'Ctrl+Z'], 'back'],
    ['Cancel the drawing', ['Escape'], undefined],
  ] as const
).map(([title, keys, step]) =>
  actionsIn('While drawing').inSample({
    title,
    keys,
    duringGesture: true,
    when: (sample) => handOf(sample).gesture !== undefined,
    run: (sample) =>
      handOf(sample).advance((gesture) => (step === 'finish' && !gesture.finish ? gesture : step && gesture[step]?.())),
  }),
);

export const DRAWING_ACTIONS: readonly Action[] = [
  ...TOOL_ACTIONS.map(({ action }) => action),
  chooseCategory,
  resizeBrush('Smaller brush', '(', (size) => Math.floor(size / 1.25)),
  resizeBrush('Larger brush', ')', (size) => Math.ceil(size * 1.25)),
  protectMasks,
  copyForward,
  nudge('Left', [-1, 0]),
  nudge('Right', [1, 0]),
  nudge('Up', [0, -1]),
  nudge('Down', [0, 1]),
  hide,
  lock,
  zoom('Zoom into the picture', 'Shift+ArrowUp', Math.SQRT2),
  zoom('Zoom out of the picture', 'Shift+ArrowDown', Math.SQRT1_2),
  fitPicture,
];

import { addToObject, turnHeadings } from '@touchline/document';
import {
  axesOf,
  combineTurns,
  fitCuboid,
  rotate,
  scaled,
  tidy,
  transform,
  turnAbout,
  turnOf,
  type Vec3,
} from '@touchline/geometry';
import { type CuboidShape, type Solid, UserError } from '@touchline/model';
import { RotateCcwSquare, ScanSearch, Shrink } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { sameFrame } from '../picture/frames.ts';
import { categoryFor, draw } from '../picture/gestures/target.tsx';
import { handOf } from '../picture/hand.ts';
import { pictureOf } from '../picture/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { UP } from './eye.ts';
import { placedAt } from './placing.ts';
import { isCalibrated, Projection } from './projection.ts';
import { type Axis, pulled, reshape, rounded, shifted, THINNEST, withPart } from './solids.ts';
import { hasCloud, inSpace, type Shown, spaceOf } from './state.ts';
import { selectedSolids, VIEW_ACTIONS } from './view-actions.ts';

const { inSample } = actionsIn('Point clouds');

/** In metres, and in radians. */
const [STEP, TURN] = [0.05, Math.PI / 180];

/** The selected shapes on the active cloud that are neither hidden nor locked. */
function chosen(sample: OpenSample): { track: string; solid: Solid }[] {
  const picture = pictureOf(sample);
  return picture
    .selectedHere()
    .flatMap(({ track: { id }, solid }) =>
      solid && !picture.hidden.has(id) && !picture.locked.has(id) ? { track: id, solid } : [],
    );
}

function shownHere(sample: OpenSample): Shown {
  const { frame } = pictureOf(sample).row;
  const shown = spaceOf(sample).shown(frame.input);
  if (!shown || !sameFrame(shown.frame, frame)) throw new UserError('invalid', 'The cloud has not come yet; try again');
  return shown;
}

type Look = Pick<Action, 'title' | 'icon' | 'keys' | 'repeats'>;

function changing(look: Look, change: (solid: Solid, sample: OpenSample) => Solid, only?: Solid['type']): Action {
  const subjects = (sample: OpenSample): ReturnType<typeof chosen> =>
    chosen(sample).filter(({ solid }) => solid.type === (only ?? solid.type));
  return inSample({
    repeats: true,
    ...look,
    when: (sample) => sample.editable && subjects(sample).length > 0,
    run: (sample) =>
      reshape(
        sample,
        pictureOf(sample).row.frame,
        subjects(sample).map(({ track, solid }) => ({ track, solid: change(solid, sample) })),
      ),
  });
}

function ofCuboids(look: Look, change: (cuboid: CuboidShape, sample: OpenSample) => CuboidShape): Action {
  return changing(look, (solid, sample) => (solid.type === 'cuboid' ? change(solid, sample) : solid), 'cuboid');
}

/** A cuboid goes along its own axes, and anything else along those of the view. */
function moving(way: string, key: string, by: Vec3): Action {
  return changing({ title: `Move the selection 5 cm ${way}`, keys: [`Alt+Shift+${key}`] }, (solid, sample) => {
    const facing = (): CuboidShape['rotation'] =>
      combineTurns(shownHere(sample).ego.rotation, turnOf({ yaw: spaceOf(sample).viewpoint.azimuth }));
    return shifted(solid, rounded(rotate(solid.type === 'cuboid' ? solid.rotation : facing(), scaled(by, STEP))));
  });
}

/** About its middle, but for its height: it goes on standing where it stands. */
function resizing(axis: Axis, ...ways: [word: string, key: string][]): Action[] {
  return ways.map(([word, key], shrinks) =>
    ofCuboids({ title: `Make the cuboid 5 cm ${word}`, keys: [`Alt+Shift+${key}`] }, (cuboid) => {
      const by = shrinks ? -STEP : STEP;
      if (axis === 2) return pulled(cuboid, axis, 1, by);
      return { ...cuboid, size: tidy(withPart(cuboid.size, axis, Math.max(cuboid.size[axis] + by, THINNEST))) };
    }),
  );
}

function turning(axis: Axis, ...ways: [title: string, key: string][]): Action[] {
  return ways.map(([title, key], back) =>
    ofCuboids({ title, keys: [key] }, (cuboid) => {
      const turn = turnAbout(axis === 2 ? UP : axesOf(cuboid.rotation)[axis], back ? -TURN : TURN);
      return { ...cuboid, rotation: combineTurns(turn, cuboid.rotation) };
    }),
  );
}

export const turnHeading = inSample({
  title: 'Make the cuboid’s left side its front, on every frame',
  icon: RotateCcwSquare,
  keys: ['Alt+Q'],
  when: (sample) => sample.editable && chosen(sample).some(({ solid }) => solid.type === 'cuboid'),
  run: (sample) =>
    turnHeadings(
      sample.editor,
      chosen(sample).map(({ track }) => track),
      pictureOf(sample).row.frame.input,
    ),
});

export const fitToPoints = ofCuboids(
  { title: 'Fit the cuboid to the points inside', icon: Shrink, keys: ['Alt+Y'], repeats: false },
  (cuboid, sample) => {
    const { placed } = shownHere(sample);
    const fitted = placed && fitCuboid(cuboid, placed.cloud.positions, placed.pose);
    if (!fitted) throw new UserError('invalid', 'The cuboid needs at least two points inside to be fitted to them');
    return { ...cuboid, ...fitted };
  },
);

const place = inSample({
  title: 'Place a cuboid in the middle of the view',
  keys: ['Alt+Shift+B'],
  when: (sample) => sample.editable && inSpace(sample),
  run: (sample) => {
    const shown = shownHere(sample);
    const category = sample.project.taxonomy.categories.get(categoryFor(sample, shown.frame, 'cuboid'));
    draw(
      { sample, frame: shown.frame },
      placedAt(shown, category, transform(shown.ego, spaceOf(sample).viewpoint.target)),
    );
  },
});

export const boxFromCuboid = inSample({
  title: 'Box the selected cuboid in this camera',
  icon: ScanSearch,
  keys: ['Alt+Shift+B'],
  when: (sample) => {
    const { input } = pictureOf(sample);
    const lone = pictureOf(sample).selectedTracks().length === 1;
    return sample.editable && lone && hasCloud(sample) && input !== undefined && isCalibrated(input);
  },
  run: (sample) => {
    const [{ input, row }, [cuboid]] = [pictureOf(sample), selectedSolids(sample)];
    const projection =
      input &&
      Projection.of(
        input,
        input.frames?.findIndex(({ at }) => at === row.frame.at),
      );
    const geometry = cuboid && projection?.box(cuboid.solid, handOf(sample).camera().size);
    if (!cuboid || !geometry)
      throw new UserError('invalid', 'The selected object has no shape in space that this camera sees');
    const category = sample.project.taxonomy.categories.get(sample.table.live('track', cuboid.track)?.category);
    addToObject(sample.editor, { track: cuboid.track, category, frame: row.frame, geometry });
  },
});

export const SPACE_ACTIONS: readonly Action[] = [
  place,
  boxFromCuboid,
  moving('ahead', 'ArrowUp', [1, 0, 0]),
  moving('back', 'ArrowDown', [-1, 0, 0]),
  moving('left', 'ArrowLeft', [0, 1, 0]),
  moving('right', 'ArrowRight', [0, -1, 0]),
  moving('up', 'PageUp', [0, 0, 1]),
  moving('down', 'PageDown', [0, 0, -1]),
  ...resizing(0, ['longer', 'U'], ['shorter', 'J']),
  ...resizing(1, ['wider', 'I'], ['narrower', 'K']),
  ...resizing(2, ['taller', 'O'], ['lower', 'L']),
  ...turning(2, ['Turn the cuboid a degree left', '{'], ['Turn the cuboid a degree right', '}']),
  ...turning(1, ['Pitch the cuboid a degree down', 'Alt+Shift+F'], ['Pitch the cuboid a degree up', 'Alt+Shift+R']),
  ...turning(0, ['Roll the cuboid a degree right', 'Alt+Shift+H'], ['Roll the cuboid a degree left', 'Alt+Shift+G']),
  turnHeading,
  fitToPoints,
  ...VIEW_ACTIONS,
];

import {
  addKeyframes,
  addLink,
  interpolateAgain,
  removeFromFrame,
  removeKeyframes,
  setCategory,
  setLastFrame,
  splitTrack,
} from '@touchline/document';
import { confidenceOf, continues, isKeyframe, isPrediction, type Sighting, vectorOf } from '@touchline/model';
import {
  ArrowRightToLine,
  Check,
  Diamond,
  Link,
  Merge,
  Scissors,
  Settings2,
  Spline,
  SquareDashed,
  StepBack,
  StepForward,
  Tag,
} from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { CategoriesDialog } from '../categories/categories-dialog.tsx';
import { CategoryFinder } from '../picture/category-finder.tsx';
import { type PictureState, pictureOf } from '../picture/state.ts';
import { settle } from '../predictions/review.ts';
import { openDialog } from '../shell/dialogs.tsx';
import type { OpenSample } from '../workspace/open-sample.ts';
import { mergeAndTell } from './merge.ts';
import { keyframeBeside, OBJECTS_TAB, trackBeside } from './navigation.ts';

const { inSample, inProject } = actionsIn('Objects');

interface Editing extends Pick<Action, 'title' | 'icon' | 'keys'> {
  when: (picture: PictureState) => boolean;
  run: (sample: OpenSample, picture: PictureState, tracks: string[]) => unknown;
}

/** An edit of the selected objects, none of which may be locked. */
function editing({ when, run, ...rest }: Editing): Action {
  const idsOf = (picture: PictureState): string[] => picture.selectedTracks().map(({ id }) => id);
  return inSample({
    ...rest,
    when: (sample) => {
      const picture = pictureOf(sample);
      return (
        sample.editable &&
        idsOf(picture).length > 0 &&
        !idsOf(picture).some((id) => picture.locked.has(id)) &&
        when(picture)
      );
    },
    run: (sample) => run(sample, pictureOf(sample), idsOf(pictureOf(sample))),
  });
}

const selects =
  (n: number) =>
  (picture: PictureState): boolean =>
    picture.selectedTracks().length === n;
const hasOutline = (picture: PictureState): boolean => picture.selectedHere().some(vectorOf);
export const endsHere = (seen: Sighting): boolean => seen.own && vectorOf(seen) !== undefined && !continues(seen.key);

export const changeCategory = editing({
  title: 'Change the category of the selected objects',
  icon: Tag,
  keys: ['F2'],
  when: () => true,
  run: ({ editor }, _, tracks) =>
    openDialog(<CategoryFinder title="Change the category" onPick={(number) => setCategory(editor, tracks, number)} />),
});

export const toggleKeyframe = editing({
  title: 'Add or remove a keyframe',
  icon: Diamond,
  keys: ['Alt+J'],
  when: hasOutline,
  run: ({ editor }, picture) => {
    const outlined = picture.selectedHere().filter(vectorOf);
    (outlined.every(isKeyframe) ? removeKeyframes : addKeyframes)(
      editor,
      outlined.map(({ track }) => track.id),
      picture.row.frame,
    );
  },
});

export const toggleEnd = editing({
  title: 'End the object on this frame, or let it go on',
  icon: ArrowRightToLine,
  keys: ['Alt+W'],
  when: hasOutline,
  run: ({ editor }, picture, tracks) =>
    setLastFrame(editor, tracks, picture.row.frame, !picture.selectedHere().every(endsHere)),
});

export const takeOffFrame = editing({
  title: 'Take the object off this frame only',
  icon: SquareDashed,
  keys: ['Shift+Delete'],
  when: (picture) => picture.selectedHere().length > 0,
  run: ({ editor }, picture, tracks) => removeFromFrame(editor, tracks, picture.row),
});

export const split = editing({
  title: 'Split the track at this frame',
  icon: Scissors,
  keys: ['Alt+S'],
  when: selects(1),
  run: (sample, picture, [track = '']) => sample.select([splitTrack(sample.editor, track, picture.row)]),
});

export const merge = editing({
  title: 'Merge two tracks into the first',
  icon: Merge,
  keys: ['Alt+M'],
  when: selects(2),
  run: (sample, picture, [kept = '', other = '']) => mergeAndTell(sample, kept, other, picture.row.frame),
});

export const link = editing({
  title: 'Link the first selected object to the second',
  icon: Link,
  when: selects(2),
  run: (sample, _, [from = '', to = '']) =>
    sample.select([addLink(sample.editor, sample.project.taxonomy.categories, from, to)]),
});

export const reinterpolate = editing({
  title: 'Interpolate imported frames again',
  icon: Spline,
  when: selects(1),
  run: ({ editor }, _, [track = '']) => interpolateAgain(editor, track),
});

const confirmHere = editing({
  title: 'Confirm the predicted object on this frame',
  icon: Check,
  keys: ['Enter'],
  when: (picture) => picture.selectedHere().some(({ key }) => confidenceOf(key) !== undefined),
  run: (sample, picture) =>
    settle(
      sample,
      'confirm',
      picture.selectedHere().flatMap(({ key }) => key.shapes.filter(isPrediction)),
    ),
});

function keyframeStep(direction: 1 | -1): Action {
  return inSample({
    title: direction > 0 ? 'Next keyframe' : 'Previous keyframe',
    icon: direction > 0 ? StepForward : StepBack,
    keys: [direction > 0 ? 'Alt+ArrowDown' : 'Alt+ArrowUp'],
    repeats: true,
    when: (sample) => keyframeBeside(sample, direction) !== undefined,
    run: (sample) => sample.seek(keyframeBeside(sample, direction)),
  });
}

export const [previousKeyframe, nextKeyframe] = [keyframeStep(-1), keyframeStep(1)];

const stepping = ([-1, 1] as const).map((direction) =>
  inSample({
    title: direction > 0 ? 'Next object' : 'Previous object',
    keys: [direction > 0 ? 'ArrowDown' : 'ArrowUp'],
    repeats: true,
    when: ({ project }) => project.preferences.tab === OBJECTS_TAB,
    run: (sample) => {
      const track = trackBeside(sample, direction);
      if (track) sample.goTo(track.id);
    },
  }),
);

export const editCategories = inProject({
  title: 'Edit categories and attributes',
  icon: Settings2,
  when: ({ project }) => project.can('manage'),
  run: () => openDialog(<CategoriesDialog />),
});

export const OBJECT_ACTIONS = [
  ...stepping,
  previousKeyframe,
  nextKeyframe,
  toggleKeyframe,
  toggleEnd,
  takeOffFrame,
  split,
  merge,
  link,
  reinterpolate,
  changeCategory,
  confirmHere,
  editCategories,
];

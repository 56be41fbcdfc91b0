import { removeAnnotations, type UndoResult } from '@touchline/document';
import { isPrediction } from '@touchline/model';
import { ArrowDown, ArrowUp, Redo2, Trash2, Undo2 } from 'lucide-react';
import { toast } from 'sonner';
import { type Action, actionsIn } from '../actions/action.ts';
import { followUndo } from '../labels/new-labels.ts';
import { settle } from '../predictions/review.ts';
import { selectedInSight, showTabOf } from '../side/choice.ts';
import { attempt, count } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { neighbour } from './stepping.ts';
import { nudge, setEdge } from './timing.ts';

const { inSample } = actionsIn('Selection');

function step(sample: OpenSample, direction: 1 | -1): void {
  const mark = neighbour(sample, sample.marks.all, direction);
  if (!mark) return;
  sample.goTo(mark.id);
  showTabOf(sample.project, mark.record);
}

/** Undo may change something far from the playhead, so it always says what it did. */
export function stepHistory(sample: OpenSample, direction: 'undo' | 'redo'): void {
  if (!sample.editable) return;
  const result: UndoResult | undefined = sample.editor[direction]();
  if (!result) return;
  attempt(() => followUndo(sample));
  const { title, ids, overwritten } = result;
  if (ids.length > 0) sample.select(ids);
  const done = direction === 'undo' ? 'undone' : 'redone';
  if (overwritten.length > 0) {
    const cause = `someone else has since changed ${count(overwritten.length, 'annotation')}, and their change stays`;
    toast.warning(`${title} was ${ids.length > 0 ? 'only partly' : 'not'} ${done}: ${cause}`, { id: 'kept' });
  } else if (ids.length > 0) toast(`${title} ${done}`, { id: 'history', duration: 1500 });
}

const hasMarks = (sample: OpenSample): boolean =>
  sample.editable && selectedInSight(sample).some(({ id }) => sample.marks.get(id));

function edgeAction(edge: 'start' | 'end', chord: string): Action {
  return inSample({
    title: `${edge === 'start' ? 'Start' : 'End'} the selected one here`,
    keys: [chord],
    when: (sample) =>
      hasMarks(sample) && sample.selectedMarks().length === 1 && sample.selectedMarks()[0]?.record.kind !== 'quiz',
    run: (sample) => {
      for (const { record } of sample.selectedMarks()) setEdge(sample, record, edge, sample.playback.position);
      sample.set({
        openRanges: new Map([...sample.state.openRanges].filter(([, id]) => !sample.state.selection.has(id))),
      });
    },
  });
}

export const undo: Action = inSample({
  title: 'Undo my last edit',
  icon: Undo2,
  keys: ['Ctrl+Z'],
  repeats: true,
  when: ({ editor, editable }) => editable && editor.undoTitle !== undefined,
  run: (sample) => stepHistory(sample, 'undo'),
});

export const redo: Action = inSample({
  title: 'Redo',
  icon: Redo2,
  keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
  repeats: true,
  when: ({ editor, editable }) => editable && editor.redoTitle !== undefined,
  run: (sample) => stepHistory(sample, 'redo'),
});

export const deleteSelection: Action = inSample({
  title: 'Delete, or reject a prediction',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  when: (sample) => sample.editable && selectedInSight(sample).length > 0,
  run: (sample) => {
    const records = selectedInSight(sample);
    const ids = records.map(({ id }) => id);
    if (records.every(isPrediction)) settle(sample, 'reject', records);
    else {
      removeAnnotations(sample.editor, ids);
      toast(`${count(ids.length, 'annotation')} deleted`, { id: 'history', duration: 2000 });
    }
  },
});

export const EDIT_ACTIONS = [
  inSample({
    title: 'Previous annotation',
    icon: ArrowUp,
    keys: ['ArrowUp'],
    repeats: true,
    run: (sample) => step(sample, -1),
  }),
  inSample({
    title: 'Next annotation',
    icon: ArrowDown,
    keys: ['ArrowDown'],
    repeats: true,
    run: (sample) => step(sample, 1),
  }),
  inSample({
    title: 'Nudge a frame earlier',
    keys: ['Alt+ArrowLeft'],
    repeats: true,
    when: hasMarks,
    run: (sample) => nudge(sample, -1),
  }),
  inSample({
    title: 'Nudge a frame later',
    keys: ['Alt+ArrowRight'],
    repeats: true,
    when: hasMarks,
    run: (sample) => nudge(sample, 1),
  }),
  edgeAction('start', '['),
  edgeAction('end', ']'),
  deleteSelection,
  inSample({
    title: 'Select every event shown',
    keys: ['Ctrl+A'],
    run: (sample) => sample.select(sample.marks.all.flatMap(({ id, record }) => (record.kind === 'event' ? [id] : []))),
  }),
  inSample({
    title: 'Cancel, or select nothing',
    keys: ['Escape'],
    duringGesture: true,
    run: (sample) => {
      const { drag, reel, openRanges } = sample.state;
      if (drag) sample.set({ drag: undefined });
      else if (reel) sample.set({ reel: undefined });
      else if (openRanges.size > 0) sample.set({ openRanges: new Map() });
      else sample.set({ selection: new Set(), thread: undefined });
    },
  }),
  undo,
  redo,
];

import { relabelAll } from '@touchline/document';
import { type Event, formatTime, isKind, type LabelId, UserError } from '@touchline/model';
import { ListVideo, Replace, Search } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { chooseLabel } from '../labels/classifying.ts';
import { isClassifying } from '../labels/key-mode.ts';
import { LabelFinder } from '../labels/label-finder.tsx';
import type { Mark } from '../marks/mark.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { count } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { playReel } from './reel.ts';
import { momentOf, tag } from './tagging.ts';

const { inSample } = actionsIn('Events');

const isEvent = ({ record }: Mark): boolean => record.kind === 'event';

export function selectedEvents(sample: OpenSample): Event[] {
  return sample.selected().filter((record) => isKind(record, 'event'));
}

export const findLabel: Action = inSample({
  title: 'Find a label and tag this frame',
  icon: Search,
  keys: ['/'],
  when: ({ editable }) => editable,
  run: (sample) => {
    const moment = momentOf(sample);
    const classifying = isClassifying(sample.project.preferences);
    openDialog(
      <LabelFinder
        title={classifying ? 'Label this sample' : `Tag ${formatTime(moment.position)}`}
        ranges={!classifying}
        onPick={(label, range) => (classifying ? chooseLabel(sample, label) : tag(sample, label, moment, range))}
      />,
    );
  },
});

function relabel(sample: OpenSample, label: LabelId): void {
  const events = selectedEvents(sample);
  if (events.length === 0)
    throw new UserError('conflict', 'Nothing was changed: a colleague has deleted what you selected');
  relabelAll(sample.editor, events, label);
}

export const relabelSelection: Action = inSample({
  title: 'Change the label',
  icon: Replace,
  keys: ['F2'],
  when: (sample) => sample.editable && selectedEvents(sample).length > 0,
  run: (sample) =>
    openDialog(
      <LabelFinder
        title={`New label for ${count(selectedEvents(sample).length, 'event')}`}
        onPick={(label) => relabel(sample, label)}
      />,
    ),
});

export const startReel: Action = inSample({
  title: 'Play the events shown as a reel',
  icon: ListVideo,
  keys: ['Shift+Space'],
  when: ({ marks }) => marks.all.some(isEvent),
  run: (sample) => {
    const { selection } = sample.state;
    const shown = sample.marks.all.filter(isEvent);
    const chosen = shown.filter(({ id }) => selection.has(id));
    playReel(sample, chosen.length > 1 ? chosen : shown, 0);
  },
});

export const EVENT_ACTIONS = [findLabel, relabelSelection, startReel];

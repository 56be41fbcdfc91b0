import { addCaption } from '@touchline/document';
import type { Time } from '@touchline/model';
import { Captions, Plus } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { startTyping } from '../prose/shared-text.tsx';
import { prefer, usePreferences } from '../shell/preferences.ts';
import { showTab } from '../side/choice.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

const { inSample } = actionsIn('Captions and questions');

function write(sample: OpenSample, time?: Time): void {
  showTab(sample.project, 'captions');
  startTyping(sample, addCaption(sample.editor, { lang: usePreferences.getState().captionLanguage, time }));
}

export const captionSample: Action = inSample({
  title: 'Add a caption for the whole sample',
  icon: Plus,
  when: ({ editable }) => editable,
  run: (sample) => write(sample),
});

export const captionMoment: Action = inSample({
  title: 'Add a caption at this moment',
  icon: Plus,
  keys: ['Ctrl+Enter'],
  when: ({ editable }) => editable,
  run: (sample) => write(sample, sample.playback.time()),
});

export const toggleOverlay: Action = inSample({
  title: 'Show or hide captions over the video',
  icon: Captions,
  run: () => prefer({ captionsOverVideo: !usePreferences.getState().captionsOverVideo }),
});

export const CAPTION_ACTIONS = [captionMoment, captionSample, toggleOverlay];

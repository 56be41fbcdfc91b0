import { ChevronsLeft, ChevronsRight, Play, Radio, SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import { usePreferences } from '../shell/preferences.ts';
import { type Action, actionsIn } from './action.ts';

const group = actionsIn('Playback');

const inSample: typeof group.inSample = ({ when = () => true, ...rest }) =>
  group.inSample({ ...rest, when: (sample) => !sample.timeless && when(sample) });

function jump(title: string, chord: string, length: 'shortJump' | 'longJump', direction: 1 | -1): Action {
  return inSample({
    title,
    keys: [chord],
    repeats: true,
    run: ({ playback }) => playback.skip(direction * usePreferences.getState()[length]),
  });
}

export const PLAYBACK_ACTIONS = [
  inSample({ title: 'Play or pause', icon: Play, keys: ['Space'], run: ({ playback }) => playback.toggle() }),
  inSample({
    title: 'Previous frame',
    icon: StepBack,
    keys: ['ArrowLeft'],
    repeats: true,
    run: ({ playback }) => playback.step(-1),
  }),
  inSample({
    title: 'Next frame',
    icon: StepForward,
    keys: ['ArrowRight'],
    repeats: true,
    run: ({ playback }) => playback.step(1),
  }),
  jump('Short jump back', 'Ctrl+ArrowLeft', 'shortJump', -1),
  jump('Short jump forward', 'Ctrl+ArrowRight', 'shortJump', 1),
  jump('Long jump back', 'Ctrl+Shift+ArrowLeft', 'longJump', -1),
  jump('Long jump forward', 'Ctrl+Shift+ArrowRight', 'longJump', 1),
  inSample({ title: 'Slower', icon: ChevronsLeft, keys: ['<'], run: ({ playback }) => playback.shiftRate(-1) }),
  inSample({ title: 'Faster', icon: ChevronsRight, keys: ['>'], run: ({ playback }) => playback.shiftRate(1) }),
  inSample({
    title: 'Go to the start',
    icon: SkipBack,
    keys: ['Home'],
    run: ({ playback }) => playback.seek(playback.getState().extent.start),
  }),
  inSample({
    title: 'Go live, in a live stream',
    icon: Radio,
    keys: ['End'],
    when: ({ playback }) => playback.getState().live !== undefined,
    run: ({ playback }) => playback.goLive(),
  }),
  inSample({
    title: 'Go to the end',
    icon: SkipForward,
    keys: ['End'],
    run: ({ playback }) => playback.seek(playback.getState().extent.end),
  }),
];

import { WandSparkles } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { openDialog } from '../shell/dialogs.tsx';
import { RunDialog } from './run-dialog.tsx';

export const runModel: Action = actionsIn('Predictions').inSample({
  title: 'Run a model',
  icon: WandSparkles,
  when: (sample) => sample.editable && sample.isMain,
  run: () => openDialog(<RunDialog />),
});

import { isPrediction } from '@touchline/model';
import { Check, CheckCheck, ChevronLeft, ChevronRight, X } from 'lucide-react';
import { toast } from 'sonner';
import { type Action, actionsIn } from '../actions/action.ts';
import { selectedInSight } from '../side/choice.ts';
import { count } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { settle, shownPredictions, stepPredictions } from './review.ts';

const { inSample } = actionsIn('Predictions');

const anyShown = (sample: OpenSample): boolean => shownPredictions(sample).length > 0;

function settleAll(verdict: 'confirm' | 'reject'): Action {
  return inSample({
    title: `${verdict === 'confirm' ? 'Confirm' : 'Reject'} every prediction shown`,
    icon: verdict === 'confirm' ? CheckCheck : X,
    when: (sample) => sample.editable && anyShown(sample),
    run: (sample) => {
      const shown = shownPredictions(sample);
      settle(sample, verdict, shown);
      toast(`${count(shown.length, 'prediction')} ${verdict}ed`, { id: 'history' });
    },
  });
}

export const [confirmAll, rejectAll] = [settleAll('confirm'), settleAll('reject')];

export const previousPrediction: Action = inSample({
  title: 'Previous prediction',
  icon: ChevronLeft,
  keys: [','],
  repeats: true,
  when: anyShown,
  run: (sample) => stepPredictions(sample, -1),
});

export const nextPrediction: Action = inSample({
  title: 'Next prediction',
  icon: ChevronRight,
  keys: ['.'],
  repeats: true,
  when: anyShown,
  run: (sample) => stepPredictions(sample, 1),
});

const confirm = inSample({
  title: 'Confirm the selected prediction',
  icon: Check,
  keys: ['Enter'],
  when: (sample) => sample.editable && selectedInSight(sample).some(isPrediction),
  run: (sample) => settle(sample, 'confirm', selectedInSight(sample).filter(isPrediction)),
});

export const PREDICTION_ACTIONS = [previousPrediction, nextPrediction, confirm, confirmAll, rejectAll];

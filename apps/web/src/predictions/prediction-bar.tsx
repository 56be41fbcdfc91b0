import { Ellipsis, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionIcon, ActionItem } from '../actions/controls.tsx';
import { openScore } from '../score/actions.ts';
import { IconButton, Menu, Slider } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { confirmAll, nextPrediction, previousPrediction, rejectAll } from './actions.ts';
import styles from './predictions.module.css';
import { countPredictions, shownPredictions } from './review.ts';

/** Under any tab that has predictions to review. */
export function PredictionBar(): ReactNode {
  const { project, editable } = useSample();
  const total = useSampleValue(countPredictions);
  const shown = useSampleValue((sample) => (total > 0 ? shownPredictions(sample).length : 0));
  const least = useSampleValue(() => project.filter.confidence);
  if (total === 0) return null;
  return (
    <section aria-label="Predictions" className={styles.bar}>
      <Sparkles aria-hidden />
      <output aria-label="Predictions shown" aria-live="off">
        {shown.toLocaleString('en')} of {total.toLocaleString('en')}
      </output>
      <Slider
        label="Least confidence"
        value={least}
        max={1}
        step={0.01}
        onChange={(confidence) => project.setFilter({ confidence })}
      />
      <span className={styles.least}>≥ {least.toFixed(2)}</span>
      <ActionIcon small action={previousPrediction} />
      <ActionIcon small action={nextPrediction} />
      <ActionIcon small action={openScore} />
      {editable && (
        <Menu align="end" trigger={<IconButton small icon={Ellipsis} label="All predictions shown" />}>
          <ActionItem action={confirmAll} />
          <ActionItem action={rejectAll} />
        </Menu>
      )}
    </section>
  );
}

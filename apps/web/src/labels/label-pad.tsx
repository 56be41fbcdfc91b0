import type { LabelView } from '@touchline/model';
import { Check, Ellipsis, Tags } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { ActionButton, ActionItem } from '../actions/controls.tsx';
import { findLabel } from '../events/actions.tsx';
import { momentOf, tag } from '../events/tagging.ts';
import { attempt, classes, IconButton, Menu, Notice } from '../ui/index.ts';
import { keyCaps } from '../ui/key-names.ts';
import { useSample, useSampleValue, useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { addLabels, editTaxonomy } from './actions.tsx';
import styles from './labels.module.css';

/** A longer taxonomy is reached through the finder. */
export const MOST_CHIPS = 120;

export interface ChipProps extends ComponentProps<'button'> {
  label: Pick<LabelView, 'name' | 'color' | 'key'>;
  predicted?: boolean;
}

export function LabelChip({ label, predicted, children, ...rest }: ChipProps): ReactNode {
  const { name, color, key } = label;
  return (
    <button
      type="button"
      className={classes(styles.chip, predicted && styles.predicted)}
      aria-keyshortcuts={key && keyCaps(key, false).join('+')}
      {...rest}
    >
      <kbd aria-hidden style={{ background: color }}>
        {key && keyCaps(key, true).join('')}
      </kbd>
      <span>{name}</span>
      {children ?? (rest['aria-pressed'] && !predicted && <Check aria-hidden />)}
    </button>
  );
}

export function LabelMenu(): ReactNode {
  const { project } = useWorkspace();
  return (
    <Menu align="end" trigger={<IconButton small icon={Ellipsis} label="More about labels" />}>
      <ActionItem action={findLabel} />
      {project.can('manage') && <ActionItem action={addLabels} />}
      {project.can('manage') && <ActionItem action={editTaxonomy} />}
    </Menu>
  );
}

export function NoLabels(): ReactNode {
  const manager = useWorkspace().project.can('manage');
  return (
    <Notice
      icon={Tags}
      title="This project has no labels yet"
      action={manager && <ActionButton variant="primary" action={addLabels} />}
    >
      {manager
        ? 'Name the things you want to tag. Each gets a key.'
        : 'A manager can add some. They appear here at once.'}
    </Notice>
  );
}

/** A button for each label, which does what its key does. */
export function LabelPad(): ReactNode {
  const sample = useSample();
  const { labels, heads } = useTaxonomy();
  const openRanges = useSampleValue(({ state }) => state.openRanges);
  return (
    <fieldset aria-label="Tag this frame" className={classes(styles.chips, styles.pad)}>
      {labels.slice(0, MOST_CHIPS).map((label) => (
        <LabelChip
          key={label.id}
          label={label}
          title={`${heads.length > 1 ? `${label.headName}: ` : ''}${label.name}. With Shift, start a range.`}
          onClick={({ shiftKey }) => attempt(() => tag(sample, label.id, momentOf(sample), shiftKey))}
        >
          {openRanges.has(label.id) && <i role="img" aria-label="range open" className={styles.open} />}
        </LabelChip>
      ))}
      <LabelMenu />
    </fieldset>
  );
}

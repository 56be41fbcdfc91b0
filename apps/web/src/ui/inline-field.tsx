import { type ComponentProps, type ReactNode, useRef, useState } from 'react';
import { classes } from './classes.ts';
import styles from './field.module.css';
import { attempt } from './report.ts';

export interface InlineFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  /** Its accessible name. */
  label: string;
  value: string;
  /** Called only with a changed text. What it throws is reported. */
  onCommit: (text: string) => void;
  /** Editing has ended, with or without a change. */
  onDone?: () => void;
}

/** A value edited in place: Enter or leaving commits, Escape cancels. It follows `value` until something is typed. */
export function InlineField({ label, value, onCommit, onDone, className, ...rest }: InlineFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const cancelled = useRef(false);
  return (
    <input
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      className={classes(styles.input, styles.inline, className)}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => {
        if (draft !== undefined && draft !== value && !cancelled.current) attempt(() => onCommit(draft));
        cancelled.current = false;
        setDraft(undefined);
        onDone?.();
      }}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        cancelled.current = event.key === 'Escape';
        event.currentTarget.blur();
      }}
      {...rest}
    />
  );
}

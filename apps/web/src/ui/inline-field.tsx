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
export function InlineField(props: InlineFieldProps): ReactNode {
  // A field that turns read-only is another, so that its typist is told and its draft is not committed.
  return <Field key={String(props.readOnly)} {...props} />;
}

function Field({ label, value, onCommit, onDone, className, ...rest }: InlineFieldProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const cancelled = useRef(false);
  const finish = (): void => {
    if (draft !== undefined && draft !== value && !cancelled.current) attempt(() => onCommit(draft));
    cancelled.current = false;
    setDraft(undefined);
    onDone?.();
  };
  return (
    <input
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      className={classes(styles.input, styles.inline, className)}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        cancelled.current = event.key === 'Escape';
        // Leaving gives the keys back to the workspace. In a dialog it would only lose one's place.
        if (event.currentTarget.closest('[role="dialog"]')) finish();
        else event.currentTarget.blur();
      }}
      {...rest}
    />
  );
}

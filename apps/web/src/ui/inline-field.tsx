import { quote } from '@touchline/model';
import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { toast } from 'sonner';
import { classes } from './classes.ts';
import styles from './field.module.css';
import { report } from './report.ts';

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

function askBeforeLeaving(): () => void {
  const ask = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', ask);
  return () => removeEventListener('beforeunload', ask);
}

function Field({ label, value, onCommit, onDone, className, ...rest }: InlineFieldProps): ReactNode {
  /** `over` is the value that the typing began on. */
  const [draft, setDraft] = useState<{ text: string; over: string }>();
  const settled = useRef(false);
  const pending = draft !== undefined && draft.text !== value;
  useEffect(() => (pending ? askBeforeLeaving() : undefined), [pending]);

  /** False if the text was refused. */
  const commit = (): boolean => {
    if (!pending) return true;
    try {
      onCommit(draft.text);
    } catch (error) {
      report(error);
      return false;
    }
    if (value !== draft.over && value !== '')
      toast.warning(`${label}: a colleague set ${quote(value)} while you typed. Undo brings theirs back`);
    return true;
  };
  const finish = (): void => {
    if (!settled.current) commit();
    settled.current = false;
    setDraft(undefined);
    onDone?.();
  };
  const onKey = ({ key, nativeEvent, currentTarget }: KeyboardEvent<HTMLInputElement>): void => {
    if (nativeEvent.isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    // A refused text keeps the keyboard, or the next key would act as if it had been taken.
    if (key === 'Enter' && !commit()) {
      currentTarget.select();
      return;
    }
    settled.current = true;
    // Leaving gives the keys back to the workspace. In a dialog it would only lose one's place.
    if (currentTarget.closest('[role="dialog"]')) finish();
    else currentTarget.blur();
  };
  return (
    <input
      aria-label={label}
      autoComplete="off"
      spellCheck={false}
      className={classes(styles.input, styles.inline, pending && styles.pending, className)}
      value={draft?.text ?? value}
      onChange={(event) => setDraft({ text: event.target.value, over: draft?.over ?? value })}
      onFocus={(event) => event.target.select()}
      onBlur={finish}
      onKeyDown={onKey}
      {...rest}
    />
  );
}

import { useMutation } from '@tanstack/react-query';
import { messageOf } from '@touchline/model';
import { type ReactNode, useRef } from 'react';
import { Button } from './button.tsx';
import styles from './field.module.css';
import { Callout } from './notice.tsx';

export interface FormProps {
  /** What the button says. */
  action: string;
  /** `field` gives the text of the control with that name. What this throws is shown in the form. */
  onSubmit: (field: (name: string) => string, form: HTMLFormElement) => unknown;
  children?: ReactNode;
}

export function Form({ action, onSubmit, children }: FormProps): ReactNode {
  // The mutation's own state comes a render later, which a second press can beat.
  const pending = useRef(false);
  const submission = useMutation({
    mutationFn: async (form: HTMLFormElement) => {
      const data = new FormData(form);
      return onSubmit((name) => String(data.get(name) ?? ''), form);
    },
    onSettled: () => {
      pending.current = false;
    },
  });
  return (
    <form
      className={styles.form}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (pending.current) return;
        pending.current = true;
        submission.mutate(event.currentTarget);
      }}
    >
      {children}
      {submission.isError && <Callout tone="danger">{messageOf(submission.error)}</Callout>}
      <Button type="submit" variant="primary" aria-busy={submission.isPending}>
        {action}
      </Button>
    </form>
  );
}

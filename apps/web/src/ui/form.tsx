import { useMutation } from '@tanstack/react-query';
import { messageOf } from '@touchline/model';
import type { ReactNode } from 'react';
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
  const submission = useMutation({
    mutationFn: async (form: HTMLFormElement) => {
      const data = new FormData(form);
      return onSubmit((name) => String(data.get(name) ?? ''), form);
    },
  });
  return (
    <form
      className={styles.form}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!submission.isPending) submission.mutate(event.currentTarget);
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

import { UserError } from '@touchline/model';
import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { Dialog, Field, Form, TextArea } from '../ui/index.ts';
import styles from './workflow.module.css';

/** Asks for the note without which nothing is sent back. */
export function NoteDialog({
  subject,
  onSend,
}: {
  subject: string;
  onSend: (note: string) => Promise<void>;
}): ReactNode {
  const send = async (field: (name: string) => string): Promise<void> => {
    if (field('note').trim() === '') throw new UserError('invalid', 'Say what should change');
    await onSend(field('note'));
    closeDialog();
  };
  return (
    <Dialog
      title={`Send ${subject} back`}
      description="Its annotators see your note until they hand it in again."
      onClose={closeDialog}
    >
      <Form action="Request changes" onSubmit={send}>
        <Field label="What should change">
          <TextArea
            autoFocus
            name="note"
            aria-label="What should change"
            className={styles.note}
            onKeyDown={(event) =>
              event.key === 'Enter' && (event.ctrlKey || event.metaKey) && event.currentTarget.form?.requestSubmit()
            }
          />
        </Field>
      </Form>
    </Dialog>
  );
}

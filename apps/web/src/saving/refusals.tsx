import { type Refusal, refusalAsOsl } from '@touchline/client';
import type { Taxonomy } from '@touchline/model';
import { CircleAlert, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { useWatch } from '../shell/watch.ts';
import { attempt, Button, Dialog, DialogActions, download } from '../ui/index.ts';
import styles from './saving.module.css';

/** Work that the server would not take stays on offer until its author discards it. */
export function Refusals({ taxonomyFor }: { taxonomyFor?: (refusal: Refusal) => Taxonomy | undefined }): ReactNode {
  const { session } = useVisit();
  const refusals = useWatch(session.changed, () => session.refusals);
  const save = (refusal: Refusal): void =>
    download(`${refusal.title}.refused.json`, refusalAsOsl(refusal, taxonomyFor?.(refusal)));
  const discard = ({ id, title }: Refusal): void => {
    const confirm = (): void => {
      closeDialog();
      attempt(() => session.dismissRefusal(id));
    };
    const description = `Your refused changes to ${title} exist only on this device. This cannot be undone.`;
    openDialog(
      <Dialog title="Discard your copy?" description={description} onClose={closeDialog}>
        <DialogActions>
          <Button onClick={closeDialog}>Keep it</Button>
          <Button variant="danger" onClick={confirm}>
            Discard
          </Button>
        </DialogActions>
      </Dialog>,
    );
  };
  return refusals.map((refusal) => (
    <div key={refusal.id} role="alert" className={styles.refusal}>
      <CircleAlert aria-hidden />
      <p>
        <strong>The server refused your changes to {refusal.title}.</strong> {refusal.message}
      </p>
      <Button icon={Download} onClick={() => attempt(() => save(refusal))}>
        Download my copy
      </Button>
      <Button onClick={() => discard(refusal)}>Discard…</Button>
    </div>
  ));
}

import { type Refusal, refusalAsOsl } from '@touchline/client';
import { parseDocumentName, UserError } from '@touchline/model';
import { CircleAlert, Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import { useWatch } from '../shell/watch.ts';
import { attempt, Button, count, Dialog, DialogActions, download } from '../ui/index.ts';
import styles from './saving.module.css';

function askToDiscard(subject: string, discard: () => unknown): void {
  const confirm = (): void => {
    closeDialog();
    attempt(discard);
  };
  const description = `${subject} only on this device. This cannot be undone.`;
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
}

function RefusedEdits(): ReactNode {
  const { session } = useVisit();
  const refusals = useWatch(session.changed, () => session.refusals);
  const save = async (refusal: Refusal): Promise<void> =>
    download(`${refusal.title}.refused.json`, refusalAsOsl(refusal, await session.taxonomyOf(refusal)));
  const discard = ({ id, title }: Refusal): void =>
    askToDiscard(`Your refused changes to ${title} exist`, () => session.dismissRefusal(id));
  return refusals
    .filter(({ changes }) => !changes)
    .map((refusal) => (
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

/** What this device holds of one project, and a restored backup lacks. */
function NewerThanBackup({ newer }: { newer: readonly Refusal[] }): ReactNode {
  const { session } = useVisit();
  const [busy, setBusy] = useState(false);
  const titles = [...new Set(newer.map(({ title }) => title))];
  const where = titles.length > 3 ? count(titles.length, 'sample') : titles.map((title) => `“${title}”`).join(', ');
  const changes = count(
    newer.reduce((total, refusal) => total + (refusal.changes?.length ?? 0), 0),
    'change',
  );
  const save = async (): Promise<void> => {
    const taxonomy = newer[0] && (await session.taxonomyOf(newer[0]));
    download('before-the-restore.json', refusalAsOsl(newer, taxonomy));
  };
  const apply = async (): Promise<void> => {
    setBusy(true);
    const left: string[] = [];
    try {
      for (const refusal of newer) if (!(await session.applyAgain(refusal))) left.push(refusal.title);
    } finally {
      setBusy(false);
    }
    if (left.length === 0) return;
    const why = 'your role may not make them, or the backup has no such sample. Download your copy for a manager';
    throw new UserError('forbidden', `Some changes to ${left.join(', ')} were not applied: ${why}`);
  };
  const discard = (): Promise<unknown> => Promise.all(newer.map(({ id }) => session.dismissRefusal(id)));
  return (
    <div role="alert" className={styles.refusal}>
      <CircleAlert aria-hidden />
      <p>
        <strong>The project was restored from a backup.</strong> This device holds {changes} to {where}, by you or
        colleagues, that the backup lacks.
      </p>
      <Button icon={Download} onClick={() => attempt(save)}>
        Download my copy
      </Button>
      <Button disabled={busy} onClick={() => attempt(apply)}>
        Apply again
      </Button>
      <Button onClick={() => askToDiscard(`What the backup lacks of ${where} may exist`, discard)}>Discard…</Button>
    </div>
  );
}

function AfterRestore(): ReactNode {
  const { session } = useVisit();
  const newer = useWatch(session.changed, () => session.refusals).filter(({ changes }) => changes);
  const byProject = Map.groupBy(newer, ({ document }) => parseDocumentName(document)?.project);
  return Array.from(byProject, ([project, own]) => <NewerThanBackup key={project} newer={own} />);
}

function RefusedComments(): ReactNode {
  const { outbox } = useVisit();
  const refused = useWatch(outbox.changed, () => outbox.letters).filter(({ refusal }) => refusal !== undefined);
  if (refused.length === 0) return null;
  const some = count(refused.length, 'comment');
  const save = (): void => {
    const comments = refused.map(({ project, title, comment }) => ({ project, sample: title, ...comment }));
    download('comments.refused.json', JSON.stringify(comments, null, 2));
  };
  const retry = (): void => {
    for (const letter of refused) outbox.retry(letter);
  };
  const discard = (): void => {
    for (const letter of refused) outbox.discard(letter);
  };
  return (
    <div role="alert" className={styles.refusal}>
      <CircleAlert aria-hidden />
      <p>
        <strong>The server refused {some} of yours.</strong> {refused[0]?.refusal}
      </p>
      <Button icon={Download} onClick={save}>
        Download my comments
      </Button>
      <Button onClick={retry}>Try again</Button>
      <Button onClick={() => askToDiscard(`The text of ${some} exists`, discard)}>Discard…</Button>
    </div>
  );
}

/** Work that the server would not take stays on offer until its author discards it. */
export function Refusals(): ReactNode {
  return (
    <>
      <RefusedEdits />
      <AfterRestore />
      <RefusedComments />
    </>
  );
}

import { useQuery } from '@tanstack/react-query';
import { applyChanges, sampleRecords } from '@touchline/document';
import {
  describeChanges,
  namingOf,
  OPERATOR,
  type Person,
  type RestoreRequest,
  withoutOvertaken,
} from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { closeDialog } from '../shell/dialogs.tsx';
import {
  attempt,
  Button,
  Callout,
  capitalised,
  count,
  Dialog,
  DialogActions,
  Failure,
  Field,
  Loading,
  Row,
  Select,
  TextField,
} from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { IN_THE_PAST } from '../workspace/locks.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { ChangeList } from './change-list.tsx';
import styles from './history.module.css';
import { historyOf, leavePast } from './past.ts';

export function canRestore(sample: OpenSample): boolean {
  return sample.project.can('restore') && sample.isMain && (sample.editable || sample.lock === IN_THE_PAST);
}

export interface RestoreProps {
  title: string;
  request: RestoreRequest;
  children?: ReactNode;
}

/** Shows what a restore would do. It is then made in this editor, so that undo takes it back like any other edit. */
export function RestoreDialog({ title, request, children }: RestoreProps): ReactNode {
  const sample = useSample();
  const { data, error, refetch } = useQuery({
    queryKey: ['restore', sample.document.name, request],
    queryFn: async () => {
      await sample.document.saved();
      const seen = sample.document.table.everything();
      return { ...(await historyOf(sample).restore({ ...request, dry_run: true })), seen };
    },
    gcTime: 0,
    // Worked out again unasked, it would come to undo what a colleague has done since it was read.
    staleTime: Number.POSITIVE_INFINITY,
    structuralSharing: false,
  });
  const restore = (): void => {
    if (!data) return;
    const { editor, table } = sample.document;
    const { changes, kept } = withoutOvertaken(data.records ?? [], data.seen, table.everything());
    applyChanges(editor, 'Restore', changes);
    const naming = namingOf(sample.project.taxonomy, sampleRecords(table));
    const done = changes.length > 0 ? capitalised(describeChanges(changes, naming)) : 'Nothing was restored';
    const description = `Left as it is: ${count(kept, 'annotation')} that someone has changed since the preview.`;
    if (kept > 0) toast.warning(done, { id: 'history', description });
    else toast.success(done, { id: 'history' });
    closeDialog();
    leavePast(sample);
  };
  return (
    <Dialog
      title={title}
      description="It is a new edit: history keeps everything, and Undo takes it back."
      width={520}
      onClose={closeDialog}
    >
      {children}
      <div className={styles.preview}>
        {error && <Failure title="The history cannot be read" error={error} onRetry={refetch} />}
        {!data && !error && <Loading>Working out what would change…</Loading>}
        {data && (
          <strong role="status">
            {data.total === 0 ? 'Nothing would change.' : `${count(data.total, 'change')} to make`}
          </strong>
        )}
        {data && data.total > 0 && <ChangeList difference={data} />}
      </div>
      {data && data.kept > 0 && (
        <Callout tone="info">Later changes to {count(data.kept, 'annotation')} stay as they are.</Callout>
      )}
      <DialogActions>
        <Button onClick={closeDialog}>Cancel</Button>
        <Button variant="primary" disabled={!data?.total} onClick={() => attempt(restore)}>
          Restore
        </Button>
      </DialogActions>
    </Dialog>
  );
}

/** As a `datetime-local` field holds it, in the reader's zone. */
function localTime(iso: string): string {
  const date = new Date(iso);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

function instant(local: string, plus = 0): string | undefined {
  const time = new Date(local).getTime();
  return Number.isNaN(time) ? undefined : new Date(time + plus).toISOString();
}

export interface PersonProps {
  authors: readonly Person[];
  author: string;
  /** The first change to undo. Until the start is edited, earlier changes of the same second stay. */
  since?: { previous: number; created_at: string };
}

export function UndoPersonDialog({ authors, author: first, since }: PersonProps): ReactNode {
  const start = since ? localTime(since.created_at) : '';
  const [author, setAuthor] = useState(first);
  const [from, setFrom] = useState(start);
  const [to, setTo] = useState('');
  const options = [
    ...authors.map(({ id, name }) => ({ value: id, label: name })),
    { value: OPERATOR, label: 'Command line' },
  ];
  const begin = since && from === start ? { after: since.previous } : { from: instant(from) };
  return (
    <RestoreDialog title="Undo one person’s changes" request={{ author, ...begin, to: instant(to, 999) }}>
      <Field label="Whose">
        <Select label="Whose" value={author} options={options} onChange={setAuthor} />
      </Field>
      <Row className={styles.period}>
        <TextField
          label="From"
          type="datetime-local"
          step={1}
          hint="Empty for the start"
          value={from}
          onChange={({ target }) => setFrom(target.value)}
        />
        <TextField
          label="To"
          type="datetime-local"
          step={1}
          hint="Empty for now"
          value={to}
          onChange={({ target }) => setTo(target.value)}
        />
      </Row>
    </RestoreDialog>
  );
}

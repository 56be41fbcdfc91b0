import type { ExportFilter, SnapshotInfo, SnapshotRestored } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { Checkbox, count, Dialog, Form, TextField } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { describeRestore } from './describe-restore.ts';
import { FilterFields } from './filter-fields.tsx';
import { JobProgress } from './job-progress.tsx';
import { titleOf, useSnapshotsApi } from './queries.ts';

/** These stand over the list, which stays open behind them. */
interface Closing {
  onClose: () => void;
}

export function NamedSnapshotDialog({ onClose }: Closing): ReactNode {
  const api = useSnapshotsApi();
  const [filter, setFilter] = useState<ExportFilter>();
  return (
    <Dialog
      title="Take a named snapshot"
      description="It is never thinned out, and scripts can fetch it by its name."
      width={520}
      onClose={onClose}
    >
      <Form action="Take it" onSubmit={(field) => api.take({ name: field('name'), filter }).then(onClose)}>
        <TextField label="Name" name="name" data-autofocus />
        <Checkbox checked={filter !== undefined} onChange={({ target }) => setFilter(target.checked ? {} : undefined)}>
          With a filter of its own
        </Checkbox>
        {filter && <FilterFields filter={filter} onChange={setFilter} />}
      </Form>
    </Dialog>
  );
}

export function RenameDialog({ snapshot, onClose }: Closing & { snapshot: SnapshotInfo }): ReactNode {
  const api = useSnapshotsApi();
  return (
    <Dialog title="Name the snapshot" description="Without a name it may be thinned out." onClose={onClose}>
      <Form action="Save" onSubmit={(field) => api.rename(snapshot.id, field('name').trim() || null).then(onClose)}>
        <TextField label="Name" name="name" data-autofocus defaultValue={snapshot.name} />
      </Form>
    </Dialog>
  );
}

function tellOfRestore(result: SnapshotRestored): void {
  const { title, left } = describeRestore(result);
  if (left.length > 0) toast.warning(title, { description: left.join(' '), duration: 20_000 });
  else if (result.samples > 0 || result.header) toast.success(title);
  else toast(title);
}

export function RestoreSnapshotDialog({
  snapshot,
  only,
  onClose,
}: Closing & { snapshot: SnapshotInfo; only?: { id: string; key: string } }): ReactNode {
  const [{ project }, api] = [useWorkspace(), useSnapshotsApi()];
  const restore = async (): Promise<void> => {
    tellOfRestore(await api.restore(snapshot.id, only && [only.key]));
    onClose();
  };
  const what = only
    ? `“${only.id}” goes`
    : `Its ${count(snapshot.samples, 'sample')}${project.can('manage') ? ', the taxonomy and the list of samples' : ''} go`;
  return (
    <Dialog
      title={`Restore from ${titleOf(snapshot)}?`}
      description={`${what} back to that moment, for everyone. A named snapshot is taken first: restoring from that takes this back.`}
      onClose={onClose}
    >
      <Form action="Restore" onSubmit={restore}>
        <JobProgress />
      </Form>
    </Dialog>
  );
}

import type { ExportFilter, KeptSample, SnapshotInfo, SnapshotRestored } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { Checkbox, count, Dialog, Form, TextField } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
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

const CAUSES: Record<KeptSample['cause'], string> = {
  edited: 'Changed by someone during the restore, and that change stays',
  'id-taken': 'Not renamed, because another sample has the former id',
  removed: 'Removed, and only a manager can bring that back',
};
const MOST_NAMED = 3;

function tellOfRestore({ samples, kept }: SnapshotRestored): void {
  const title = samples > 0 ? `Restored ${count(samples, 'sample')}` : 'No sample was changed';
  const lines = [...Map.groupBy(kept, ({ cause }) => cause)].map(([cause, some]) => {
    const names = some.slice(0, MOST_NAMED).map(({ id }) => id);
    const more = some.length > names.length ? ` and ${some.length - names.length} more` : '';
    return `${CAUSES[cause]}: ${names.join(', ')}${more}.`;
  });
  if (lines.length > 0) toast.warning(title, { description: lines.join(' '), duration: 20_000 });
  else if (samples > 0) toast.success(title);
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

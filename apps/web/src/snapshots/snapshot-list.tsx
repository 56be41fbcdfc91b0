import { useMutation } from '@tanstack/react-query';
import { messageOf, type SnapshotInfo } from '@touchline/model';
import { Camera, Download, Ellipsis, FileCheck, GitCompare, History, Settings, Tag } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import {
  Button,
  Callout,
  count,
  Failure,
  Fill,
  formatBytes,
  formatMoment,
  Heading,
  IconButton,
  Loading,
  Menu,
  MenuItem,
  Notice,
  Row,
} from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { NamedSnapshotDialog, RenameDialog, RestoreSnapshotDialog } from './dialogs.tsx';
import { DifferenceDialog } from './difference-dialog.tsx';
import { JobProgress } from './job-progress.tsx';
import { ManifestDialog } from './manifest-dialog.tsx';
import { describeFilter, titleOf, useSnapshots, useSnapshotsApi } from './queries.ts';
import { SnapshotSettingsDialog } from './settings-dialog.tsx';
import styles from './snapshots.module.css';

const PAGE = 100;

interface RowProps {
  snapshot: SnapshotInfo;
  snapshots: readonly SnapshotInfo[];
  show: (dialog: ReactNode) => void;
}

function SnapshotRow({ snapshot, snapshots, show }: RowProps): ReactNode {
  const [{ project }, api] = [useWorkspace(), useSnapshotsApi()];
  const { id, name, created_at, samples, annotations, bytes, filter } = snapshot;
  const own = { snapshot, onClose: () => show(null) };
  const earlier = snapshots[snapshots.indexOf(snapshot) + 1];
  // The oldest has none before it, so it shows what has changed since.
  const pair = earlier ? { first: earlier, second: snapshot } : { first: snapshot, second: snapshots[0] ?? snapshot };
  const facts = [
    count(samples, 'sample'),
    count(annotations, 'annotation'),
    formatBytes(bytes),
    ...describeFilter(filter),
  ];
  return (
    <li>
      <a download href={api.url(id)}>
        <Row>
          {name !== undefined && <Tag aria-hidden />}
          {name !== undefined && (
            <Fill>
              <strong>{name}</strong>
            </Fill>
          )}
          <time dateTime={created_at}>{formatMoment(created_at, 'medium')}</time>
        </Row>
        <Fill dim>{facts.join(' · ')}</Fill>
        <Download aria-hidden />
      </a>
      <Menu align="end" trigger={<IconButton icon={Ellipsis} label={`More about ${titleOf(snapshot)}`} />}>
        <MenuItem
          icon={GitCompare}
          disabled={snapshots.length < 2}
          onSelect={() => show(<DifferenceDialog snapshots={snapshots} {...pair} onClose={own.onClose} />)}
        >
          What changed
        </MenuItem>
        <MenuItem icon={FileCheck} onSelect={() => show(<ManifestDialog {...own} />)}>
          Manifest
        </MenuItem>
        {project.can(name === undefined ? 'snapshot' : 'manage') && (
          <MenuItem icon={Tag} onSelect={() => show(<RenameDialog {...own} />)}>
            Name…
          </MenuItem>
        )}
        {project.can('restore') && (
          <MenuItem icon={History} onSelect={() => show(<RestoreSnapshotDialog {...own} />)}>
            Restore from it…
          </MenuItem>
        )}
      </Menu>
    </li>
  );
}

export function SnapshotList(): ReactNode {
  const [{ project }, api] = [useWorkspace(), useSnapshotsApi()];
  const [limit, setLimit] = useState(PAGE);
  const [dialog, show] = useState<ReactNode>();
  const { data, error, refetch } = useSnapshots(limit);
  const taking = useMutation({
    mutationFn: () => api.take(),
    onSuccess: ({ id }) =>
      data?.some((known) => known.id === id) ? toast('Nothing has changed since the last snapshot') : refetch(),
  });
  const close = (): void => show(null);
  return (
    <>
      <Row>
        <Heading>Snapshots</Heading>
        {project.can('snapshot') && (
          <Button icon={Camera} onClick={() => taking.isPending || taking.mutate()}>
            {taking.isPending ? 'Taking one…' : 'Take one now'}
          </Button>
        )}
        {project.can('snapshot') && (
          <Button icon={Tag} onClick={() => show(<NamedSnapshotDialog onClose={close} />)}>
            Named…
          </Button>
        )}
        {project.can('manage') && (
          <Button icon={Settings} onClick={() => show(<SnapshotSettingsDialog onClose={close} />)}>
            Schedule and delivery
          </Button>
        )}
      </Row>
      <JobProgress />
      {taking.error && <Callout tone="danger">{messageOf(taking.error)}</Callout>}
      <div className={styles.list}>
        {!data &&
          (error ? (
            <Failure title="The snapshots cannot be listed" error={error} onRetry={refetch} />
          ) : (
            <Loading>Listing snapshots…</Loading>
          ))}
        {data?.length === 0 && (
          <Notice icon={History} title="No snapshots yet">
            The server writes one on a schedule whenever the project has changed.
          </Notice>
        )}
        <ul aria-label="Snapshots">
          {data?.map((snapshot) => (
            <SnapshotRow key={snapshot.id} snapshot={snapshot} snapshots={data} show={show} />
          ))}
        </ul>
        {data?.length === limit && (
          <Button variant="ghost" onClick={() => setLimit(Math.min(limit * 2, 10_000))}>
            Show older ones
          </Button>
        )}
      </div>
      {dialog}
    </>
  );
}

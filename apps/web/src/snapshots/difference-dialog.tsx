import { useQuery } from '@tanstack/react-query';
import type { ProjectDifference, SnapshotInfo } from '@touchline/model';
import { ArrowRight, Equal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ProjectChanges } from '../history/project-changes.tsx';
import { editAddress } from '../shell/addresses.ts';
import { Button, Dialog, Failure, LinkButton, Loading, Notice, Row, Select } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { RestoreSnapshotDialog } from './dialogs.tsx';
import { titleOf, useSnapshotsApi } from './queries.ts';
import styles from './snapshots.module.css';

type SampleDifference = ProjectDifference['samples'][number];

export interface DifferenceProps {
  snapshots: readonly SnapshotInfo[];
  first: SnapshotInfo;
  second: SnapshotInfo;
  onClose: () => void;
}

export function DifferenceDialog({ snapshots, first, second, onClose }: DifferenceProps): ReactNode {
  const [{ project }, api] = [useWorkspace(), useSnapshotsApi()];
  const [[from, to], setPair] = useState([first, second] as const);
  const [restoring, setRestoring] = useState<SampleDifference>();
  const { data, error, refetch } = useQuery({
    queryKey: ['snapshot difference', from.id, to.id],
    queryFn: () => api.difference(from.id, to.id),
    gcTime: 0,
  });
  const options = snapshots.map((snapshot) => ({ value: snapshot.id, label: titleOf(snapshot) }));
  const byId = (id: string): SnapshotInfo => snapshots.find((snapshot) => snapshot.id === id) ?? first;
  const actions = (sample: SampleDifference): ReactNode => (
    <>
      <LinkButton
        href={editAddress({ project: project.name, sample: sample.id, time: sample.changes[0]?.position_ms })}
      >
        Open
      </LinkButton>
      {project.can('restore') && sample.state !== 'added' && (
        <Button onClick={() => setRestoring(sample)}>Restore as in the first…</Button>
      )}
    </>
  );
  return (
    <Dialog title="What changed" width={640} onClose={onClose}>
      <Row>
        <Select label="First snapshot" value={from.id} options={options} onChange={(id) => setPair([byId(id), to])} />
        <ArrowRight aria-hidden />
        <Select label="Second snapshot" value={to.id} options={options} onChange={(id) => setPair([from, byId(id)])} />
      </Row>
      <div className={styles.difference}>
        {error && <Failure title="They cannot be compared" error={error} onRetry={refetch} />}
        {!data && !error && <Loading>Comparing…</Loading>}
        {data && data.total + data.project.length === 0 && <Notice icon={Equal} title="They hold the same" />}
        {data && (
          <ProjectChanges
            difference={data}
            states={{ added: 'Only in the second', removed: 'Only in the first' }}
            actions={actions}
          />
        )}
      </div>
      {restoring && <RestoreSnapshotDialog snapshot={from} only={restoring} onClose={() => setRestoring(undefined)} />}
    </Dialog>
  );
}

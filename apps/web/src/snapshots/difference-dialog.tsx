import { useQuery } from '@tanstack/react-query';
import type { SnapshotDifference, SnapshotInfo } from '@touchline/model';
import { ArrowRight, Equal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ChangeList, capitalised } from '../history/change-list.tsx';
import { editAddress } from '../shell/addresses.ts';
import { Button, count, Dialog, Failure, Hint, LinkButton, Loading, Notice, Row, Select } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { RestoreSnapshotDialog } from './dialogs.tsx';
import { titleOf, useSnapshotsApi } from './queries.ts';
import styles from './snapshots.module.css';

type SampleDifference = SnapshotDifference['samples'][number];

const STATES = { added: 'Only in the second', removed: 'Only in the first' };

function SampleChanges({ sample, onRestore }: { sample: SampleDifference; onRestore: () => void }): ReactNode {
  const { project } = useWorkspace();
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <strong>{sample.id}</strong> {sample.state === 'changed' ? capitalised(sample.summary) : STATES[sample.state]}
      </summary>
      {open && sample.total > 0 && <ChangeList difference={sample} />}
      <Row>
        <LinkButton
          href={editAddress({ project: project.name, sample: sample.id, time: sample.changes[0]?.position_ms })}
        >
          Open
        </LinkButton>
        {project.can('restore') && sample.state !== 'added' && (
          <Button onClick={onRestore}>Restore as in the first…</Button>
        )}
      </Row>
    </details>
  );
}

export interface DifferenceProps {
  snapshots: readonly SnapshotInfo[];
  first: SnapshotInfo;
  second: SnapshotInfo;
  onClose: () => void;
}

export function DifferenceDialog({ snapshots, first, second, onClose }: DifferenceProps): ReactNode {
  const api = useSnapshotsApi();
  const [[from, to], setPair] = useState([first, second] as const);
  const [restoring, setRestoring] = useState<SampleDifference>();
  const { data, error, refetch } = useQuery({
    queryKey: ['snapshot difference', from.id, to.id],
    queryFn: () => api.difference(from.id, to.id),
    gcTime: 0,
  });
  const options = snapshots.map((snapshot) => ({ value: snapshot.id, label: titleOf(snapshot) }));
  const byId = (id: string): SnapshotInfo => snapshots.find((snapshot) => snapshot.id === id) ?? first;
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
        {data && [...new Set(data.project)].map((words) => <p key={words}>{capitalised(words)}</p>)}
        {data?.samples.map((sample) => (
          <SampleChanges key={sample.key} sample={sample} onRestore={() => setRestoring(sample)} />
        ))}
        {data && data.total > data.samples.length && (
          <Hint>and {count(data.total - data.samples.length, 'more sample')}</Hint>
        )}
      </div>
      {restoring && <RestoreSnapshotDialog snapshot={from} only={restoring} onClose={() => setRestoring(undefined)} />}
    </Dialog>
  );
}

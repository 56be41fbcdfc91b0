import { parseWith, SnapshotSettings, type SnapshotStatus, type TargetStatus } from '@touchline/model';
import { TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { toast } from 'sonner';
import { closeDialog, openDialog } from '../shell/dialogs.tsx';
import {
  Button,
  Callout,
  Checkbox,
  count,
  Dialog,
  Failure,
  Fill,
  Form,
  formatMoment,
  Heading,
  Hint,
  IconButton,
  Loading,
  Row,
} from '../ui/index.ts';
import { FilterFields } from './filter-fields.tsx';
import { useSnapshotStatus, useSnapshotsApi, WHILE_OPEN_MS } from './queries.ts';
import { RetentionFields, ScheduleFields } from './schedule-fields.tsx';
import styles from './snapshots.module.css';

const TYPES = { folder: 'folder', s3: 'S3 bucket', webhook: 'webhook' };

function TargetFailure({ target: { name, failure } }: { target: TargetStatus }): ReactNode {
  const api = useSnapshotsApi();
  if (!failure) return null;
  const { snapshot, error, attempts, retry_at } = failure;
  return (
    <Callout tone="danger">
      {snapshot} has not reached {name} after {count(attempts, 'try', 'tries')}: {error}.{' '}
      {retry_at && (
        <>
          The next is at {formatMoment(retry_at, 'medium')}. <Button onClick={() => api.retry()}>Try now</Button>
        </>
      )}
    </Callout>
  );
}

function SettingsForm({ status, onSaved }: { status: SnapshotStatus; onSaved: () => unknown }): ReactNode {
  const api = useSnapshotsApi();
  const [settings, setSettings] = useState(status.settings);
  const set = (change: Partial<SnapshotSettings>): void => setSettings({ ...settings, ...change });
  const tick = (name: string, on: boolean): void =>
    set({ targets: on ? [...settings.targets, name] : settings.targets.filter((other) => other !== name) });
  const save = async (): Promise<void> => {
    await api.configure(parseWith(SnapshotSettings, settings));
    await onSaved();
    toast.success('The snapshot settings are saved');
  };
  return (
    <Form action="Save" onSubmit={save}>
      <Heading>When</Heading>
      {status.failure && <Callout tone="danger">{status.failure}</Callout>}
      <ScheduleFields schedule={settings.schedule} onChange={(schedule) => set({ schedule })} />
      {status.next_at && (
        <Hint>
          As saved, the next is due at {formatMoment(status.next_at, 'medium')}, if anything has changed by then.
        </Hint>
      )}
      <Checkbox checked={settings.on_approval} onChange={({ target }) => set({ on_approval: target.checked })}>
        Whenever a sample is approved
      </Checkbox>
      <Heading>What</Heading>
      <FilterFields filter={settings.filter} onChange={(filter) => set({ filter })} />
      <Heading>For how long</Heading>
      <RetentionFields retention={settings.retention} onChange={(retention) => set({ retention })} />
      <Heading>Where to</Heading>
      {status.targets.length === 0 && (
        <Hint>
          Whoever runs the server can allow a folder, an S3 bucket or a webhook with <code>touchline target add</code>.
        </Hint>
      )}
      {status.targets.map((target) => (
        <div key={target.name} className={styles.target}>
          <Row>
            <Checkbox
              checked={settings.targets.includes(target.name)}
              onChange={(event) => tick(target.name, event.target.checked)}
            >
              {target.name}
            </Checkbox>
            <Fill dim>
              {[
                TYPES[target.type],
                target.waiting > 0 ? `${target.waiting} waiting` : [],
                target.delivered ? `has ${target.delivered}` : [],
              ]
                .flat()
                .join(' · ')}
            </Fill>
          </Row>
          <TargetFailure target={target} />
        </div>
      ))}
    </Form>
  );
}

export function SnapshotSettingsDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { data, error, refetch, isFetchedAfterMount } = useSnapshotStatus(WHILE_OPEN_MS);
  return (
    <Dialog title="Schedule and delivery of snapshots" width={620} onClose={onClose}>
      {data && isFetchedAfterMount ? (
        <SettingsForm status={data} onSaved={refetch} />
      ) : error ? (
        <Failure title="The settings cannot be read" error={error} onRetry={refetch} />
      ) : (
        <Loading>Reading the settings…</Loading>
      )}
    </Dialog>
  );
}

/** In the header, for managers, while snapshots fail to be written or delivered. */
export function SnapshotAlarm(): ReactNode {
  const { data } = useSnapshotStatus(20_000);
  if (!data?.failure && !data?.targets.some(({ failure }) => failure)) return null;
  const label = data.failure ? 'Snapshots are not being written' : 'A snapshot has not been delivered';
  return (
    <IconButton
      icon={TriangleAlert}
      label={label}
      className={styles.alarm}
      onClick={() => openDialog(<SnapshotSettingsDialog onClose={closeDialog} />)}
    />
  );
}

import { useMutation, useQuery } from '@tanstack/react-query';
import { messageOf } from '@touchline/model';
import { Camera, Download, History } from 'lucide-react';
import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { useWatch } from '../shell/watch.ts';
import {
  Button,
  Callout,
  count,
  Dialog,
  Failure,
  Fill,
  formatBytes,
  formatMoment,
  Heading,
  Loading,
  Notice,
  Row,
} from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { ExportChoice } from './export-choice.tsx';
import styles from './sharing.module.css';

function Snapshots(): ReactNode {
  const { project } = useWorkspace();
  const { api, name } = project;
  const { data, error, refetch } = useQuery({
    queryKey: project.queryKey('snapshots'),
    queryFn: () => api.snapshots(name),
  });
  const taking = useMutation({ mutationFn: () => api.takeSnapshot(name), onSuccess: () => refetch() });
  return (
    <>
      <Row>
        <Heading>Snapshots</Heading>
        {project.can('snapshot') && (
          <Button icon={Camera} onClick={() => taking.isPending || taking.mutate()}>
            {taking.isPending ? 'Taking one…' : 'Take one now'}
          </Button>
        )}
      </Row>
      {taking.error && <Callout tone="danger">{messageOf(taking.error)}</Callout>}
      <div className={styles.snapshots}>
        {error && <Failure title="The snapshots cannot be listed" error={error} onRetry={refetch} />}
        {!error && !data && <Loading>Listing snapshots…</Loading>}
        {!error && data?.length === 0 && (
          <Notice icon={History} title="No snapshots yet">
            The server writes one on a schedule whenever the project has changed.
          </Notice>
        )}
        <ul aria-label="Snapshots" hidden={Boolean(error)}>
          {data?.map(({ id, created_at, samples, annotations, bytes }) => (
            <li key={id}>
              <a download href={api.snapshotUrl(name, id)}>
                <time dateTime={created_at}>{formatMoment(created_at, 'medium')}</time>
                <Fill dim>
                  {count(samples, 'sample')} · {count(annotations, 'annotation')} · {formatBytes(bytes)}
                </Fill>
                <Download aria-hidden />
              </a>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}

export function ExportDialog(): ReactNode {
  const { project } = useWorkspace();
  const { session } = project;
  const unsent = useWatch(session.changed, () => session.state.unsent);
  return (
    <Dialog title={`Export ${project.name}`} width={540} onClose={closeDialog}>
      <ExportChoice />
      {unsent > 0 && (
        <Callout tone="warn">
          The file will lack {count(unsent, 'change')} of yours that the server does not have yet.
        </Callout>
      )}
      <Snapshots />
    </Dialog>
  );
}

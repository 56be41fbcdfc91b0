import { useQuery } from '@tanstack/react-query';
import { count } from '@touchline/model';
import type { ReactNode } from 'react';
import { Callout } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { WHILE_OPEN_MS } from './queries.ts';

const FAILURE_SHOWN_MS = 24 * 3_600_000;

/** The restore or the relink that is under way in the project, whoever began it, or one that has lately failed. */
export function JobProgress(): ReactNode {
  const { project } = useWorkspace();
  const { data: job } = useQuery({
    queryKey: project.queryKey('snapshots', 'job'),
    queryFn: () => project.dataset.job(),
    refetchInterval: WHILE_OPEN_MS,
    gcTime: 0,
  });
  if (job?.state === 'failed' && Date.now() - Date.parse(job.updated_at) < FAILURE_SHOWN_MS)
    return <Callout tone="danger">{job.error}</Callout>;
  if (job?.state !== 'running') return null;
  return (
    <Callout tone="info">
      A {job.kind} is under way: {job.done.toLocaleString('en')} of {count(job.total, 'sample')}. If the server stops,
      it goes on when the server is back.
    </Callout>
  );
}

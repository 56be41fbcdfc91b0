import { useQuery } from '@tanstack/react-query';
import { type Reopening, WORKING_STAGES } from '@touchline/model';
import { Check, CircleAlert, RotateCcw, UserCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectPreferences } from '../shell/preferences.ts';
import { Button, classes, count, Fill, IconButton } from '../ui/index.ts';
import { useSample, useWorkspace } from '../workspace/context.ts';
import { markDone } from './moves.ts';
import { describePart, type Part, partsOf } from './parts.ts';
import { useWorkflow } from './use-workflow.ts';
import styles from './workflow.module.css';

/** It reaches the sender and the reviewer wherever they are in the project, and on their next visit too. */
function Reopened(): ReactNode {
  const { project, entry } = useWorkspace();
  const { reopenedSeen = 0 } = useProjectPreferences(project.name);
  const { data = [] } = useQuery({
    queryKey: project.queryKey('samples', 'reopened'),
    queryFn: () => project.workflow.reopened(),
    enabled: project.can('annotate'),
  });
  const [latest, ...others] = data.filter(({ seq }) => seq > reopenedSeen);
  if (!latest) return null;
  const whose = ({ editor }: Reopening): string =>
    editor?.id === project.me ? 'Your edit' : `An edit by ${editor?.name ?? 'the operator'}`;
  return (
    <div role="alert" className={classes(styles.strip, styles.reopened)}>
      <RotateCcw aria-hidden />
      <p>
        <strong>
          {whose(latest)} to “{latest.sample}” arrived after it was approved.
        </strong>{' '}
        It is kept, and the sample is in review again.
        {others.length > 0 && ` The same goes for ${count(others.length, 'other sample')}.`}
      </p>
      {entry?.id !== latest.sample && <Button onClick={() => project.goTo(latest.sample)}>Open it</Button>}
      <IconButton small icon={X} label="Dismiss" onClick={() => project.prefer({ reopenedSeen: latest.seq })} />
    </div>
  );
}

function MyShare({ part }: { part: Part }): ReactNode {
  const sample = useSample();
  const { ids, done, start_ms } = part;
  const show = (): void => {
    sample.playback.seek(start_ms ?? 0);
    sample.viewport.reveal(start_ms ?? 0);
  };
  return (
    <span className={styles.share}>
      <Button variant="ghost" icon={UserCheck} title={describePart(part)} onClick={show}>
        <Fill>Your share: {describePart(part)}</Fill>
      </Button>
      <Button icon={done ? RotateCcw : Check} onClick={() => markDone(sample, ids, !done)}>
        {done ? 'Take it up again' : 'Mark done'}
      </Button>
    </span>
  );
}

function Task(): ReactNode {
  const { project } = useWorkspace();
  const workflow = useWorkflow();
  if (!workflow || !WORKING_STAGES.includes(workflow.stage)) return null;
  // The note stands until the sample is handed in again, also if someone sets it to "in progress".
  const request = workflow.changes.findLast(({ to }) => to !== 'in_progress');
  const sentBack = request?.to === 'changes_requested';
  const mine = project.can('annotate') ? workflow.shares.filter(({ person }) => person.id === project.me) : [];
  if (!sentBack && mine.length === 0) return null;
  return (
    <section aria-label="Your task" className={classes(styles.strip, sentBack && styles.sentBack)}>
      {sentBack && <CircleAlert aria-hidden />}
      {sentBack && (
        <p>
          <strong>{request.author?.name} asks for changes:</strong> {request.note}
        </p>
      )}
      {partsOf(mine).map((part) => (
        <MyShare key={part.id} part={part} />
      ))}
    </section>
  );
}

/** Under the header: what the workflow has to tell me. */
export function WorkflowStrips(): ReactNode {
  const { sample } = useWorkspace();
  return (
    <>
      <Reopened />
      {sample && <Task />}
    </>
  );
}

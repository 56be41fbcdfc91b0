import { useQueryClient } from '@tanstack/react-query';
import { canCancelRun, formatTime, isActiveRun, type ModelRun } from '@touchline/model';
import { CircleAlert, Sparkles, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectPreferences } from '../shell/preferences.ts';
import { attempt, Button, classes, count, IconButton, Spinner } from '../ui/index.ts';
import { useSample, useWorkspace } from '../workspace/context.ts';
import styles from './models.module.css';
import { newsOf } from './run-news.ts';
import { modelsOf, useRuns } from './use-runs.ts';

/** How many dismissed runs a browser remembers. */
const REMEMBERED = 200;

function titleOf({ model_id, parameters: { start_ms, end_ms } }: ModelRun): string {
  if (start_ms === undefined && end_ms === undefined) return model_id;
  return `${model_id}, ${formatTime(start_ms ?? 0)} – ${end_ms === undefined ? 'end' : formatTime(end_ms)}`;
}

function ActiveRun({ run }: { run: ModelRun }): ReactNode {
  const sample = useSample();
  const queries = useQueryClient();
  const { me, role } = sample.project;
  const doing =
    run.state === 'uploading' ? 'Sending the media' : run.state === 'queued' ? 'Waiting its turn' : 'Running';
  const cancel = (): Promise<void> =>
    modelsOf(sample)
      .cancel(run.id)
      .finally(() => queries.invalidateQueries({ queryKey: sample.project.queryKey('runs') }));
  return (
    <section aria-label="Model run" className={styles.strip}>
      <Spinner />
      <p>
        <strong>{titleOf(run)}</strong> {doing}
        {run.progress !== undefined && `, ${Math.round(run.progress * 100)}%`}
        {run.author.id !== me && `. Started by ${run.author.name}`}
      </p>
      {run.progress !== undefined && <progress aria-label={doing} value={run.progress} />}
      {canCancelRun({ id: me, role }, run.author.id) && <Button onClick={() => attempt(cancel)}>Cancel</Button>}
    </section>
  );
}

function EndedRun({ run, onDismiss }: { run: ModelRun; onDismiss: () => void }): ReactNode {
  const failed = run.state === 'failed';
  const outcome = run.added ? `Added ${count(run.added, 'prediction')}` : 'Found nothing new';
  return (
    <section aria-label="Model run" className={classes(styles.strip, failed && styles.failed)}>
      {failed ? <CircleAlert aria-hidden /> : <Sparkles aria-hidden />}
      <div role={failed ? 'alert' : 'status'}>
        <strong>{titleOf(run)}</strong> {failed ? run.error : outcome}
        {run.notes.length > 0 && (
          <details>
            <summary>{count(run.notes.length, 'warning')}</summary>
            <p>{run.notes.join('\n')}</p>
          </details>
        )}
      </div>
      <IconButton small icon={X} label="Dismiss" onClick={onDismiss} />
    </section>
  );
}

function SampleRuns(): ReactNode {
  const sample = useSample();
  const { project } = sample;
  const { runsSeen = [] } = useProjectPreferences(project.name);
  const runs = useRuns(sample);
  const news = newsOf(runs, project.me, runsSeen, Date.now());
  const dismiss = (ids: string[]): void => project.prefer({ runsSeen: [...runsSeen, ...ids].slice(-REMEMBERED) });
  return (
    <div className={styles.strips}>
      {runs.filter(isActiveRun).map((run) => (
        <ActiveRun key={run.id} run={run} />
      ))}
      {news.map(({ run, covers }) => (
        <EndedRun key={run.id} run={run} onDismiss={() => dismiss(covers)} />
      ))}
    </div>
  );
}

/** Under the header: anyone's runs on this sample that are under way, and how mine ended, until I dismiss them. */
export function RunStrips(): ReactNode {
  return useWorkspace().sample && <SampleRuns />;
}

import { useQueryClient } from '@tanstack/react-query';
import { canCancelRun, formatTime, isActiveRun, type ModelRun } from '@touchline/model';
import { CircleAlert, Sparkles, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectPreferences } from '../shell/preferences.ts';
import { attempt, Button, classes, count, IconButton, Spinner } from '../ui/index.ts';
import { useSample, useWorkspace } from '../workspace/context.ts';
import styles from './models.module.css';
import { modelsOf, useRuns } from './use-runs.ts';

/** How many dismissed runs a browser remembers, and how long an undismissed one is news. */
const REMEMBERED = 200;
const NEWS_MS = 7 * 24 * 3_600_000;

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
  const news = runs.filter(
    ({ id, author, state, created_at }) =>
      author.id === project.me &&
      (state === 'succeeded' || state === 'failed') &&
      !runsSeen.includes(id) &&
      Date.now() - Date.parse(created_at) < NEWS_MS,
  );
  const dismiss = (): void =>
    project.prefer({ runsSeen: [...runsSeen, ...news.map(({ id }) => id)].slice(-REMEMBERED) });
  const [latest] = news;
  return (
    <div className={styles.strips}>
      {runs.filter(isActiveRun).map((run) => (
        <ActiveRun key={run.id} run={run} />
      ))}
      {latest && <EndedRun run={latest} onDismiss={dismiss} />}
    </div>
  );
}

/** Under the header: anyone's runs on this sample that are under way, and how my latest ended, until I dismiss it. */
export function RunStrips(): ReactNode {
  return useWorkspace().sample && <SampleRuns />;
}

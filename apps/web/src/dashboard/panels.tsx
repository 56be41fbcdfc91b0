import { type Progress, STAGE_TITLES, STAGES, type Stage } from '@touchline/model';
import type { ReactNode } from 'react';
import { type Bar, Bars, Lines, PlotCard, type Series } from '../plots/index.tsx';
import { editAddress } from '../shell/addresses.ts';
import { count, Hint } from '../ui/index.ts';
import { STAGE_LOOKS, StageIcon } from '../workflow/stage-icon.tsx';
import { listAddress } from './addresses.ts';
import styles from './dashboard.module.css';

interface PanelProps {
  project: string;
  progress: Progress;
}

/** Finished work first, so that it grows from the axis. */
const STACKED = STAGES.toReversed();
/** In a large project, those still to do would flatten all the others. */
const STARTED = STACKED.filter((stage) => stage !== 'todo');

function colorOf(stage: Stage): string {
  return stage === 'todo' ? 'var(--border-strong)' : STAGE_LOOKS[stage].color;
}

function stageSeries(project: string, stages = STACKED): Series[] {
  return stages.map((stage) => ({
    name: STAGE_TITLES[stage],
    color: colorOf(stage),
    href: listAddress(project, { stage }),
  }));
}

export function Stages({ project, progress: { stages } }: PanelProps): ReactNode {
  const total = STAGES.reduce((sum, stage) => sum + stages[stage], 0);
  // Rounded down, so that 100% means all.
  const share = (stage: Stage): string => `${Math.floor((100 * stages[stage]) / (total || 1))}%`;
  return (
    <PlotCard title="Progress" note={`${share('approved')} of ${count(total, 'sample')} approved`}>
      <div aria-hidden className={styles.meter}>
        {STAGES.map(
          (stage) =>
            stages[stage] > 0 && (
              <span key={stage} style={{ flexGrow: stages[stage] / total, background: colorOf(stage) }} />
            ),
        )}
      </div>
      <ul className={styles.stages}>
        {STAGES.map((stage) => (
          <li key={stage}>
            <a href={listAddress(project, { stage })}>
              <span>
                <StageIcon stage={stage} /> {STAGE_TITLES[stage]}
              </span>{' '}
              <strong>{stages[stage].toLocaleString('en')}</strong>
            </a>
          </li>
        ))}
      </ul>
    </PlotCard>
  );
}

export function OverTime({ project, progress: { history, stages } }: PanelProps): ReactNode {
  const points = history.map(({ at, stages: then }) => ({
    x: new Date(at),
    values: STARTED.map((stage) => then[stage]),
  }));
  const last = points.at(-1);
  // The server's clock may be ahead of this one.
  if (last)
    points.push({
      x: new Date(Math.max(Date.now(), last.x.getTime() + 60_000)),
      values: STARTED.map((stage) => stages[stage]),
    });
  return (
    <PlotCard title="Progress over time" note="The samples that have been started, by status">
      {last ? (
        <Lines stacked points={points} series={stageSeries(project, STARTED)} x="Time" y="Samples" />
      ) : (
        <Hint>It starts with the first edit.</Hint>
      )}
    </PlotCard>
  );
}

export function Edits({ project, progress: { people } }: PanelProps): ReactNode {
  const working = people.filter(({ edits }) => edits > 0).sort((a, b) => b.edits - a.edits);
  const bars = working.map(({ person, edits, edited }) => ({
    name: `${person.name} · ${count(edited, 'sample')}`,
    value: edits,
    href: listAddress(project, { editor: person.id }),
  }));
  const reviews = people.flatMap(({ person, reviews }) =>
    reviews > 0 ? `${person.name} ${reviews.toLocaleString('en')}` : [],
  );
  return (
    <PlotCard title="Work per person" note="Saved edits. Typing counts one for each keystroke">
      {bars.length > 0 ? (
        <Bars bars={bars} names="Person" values="Edits" />
      ) : (
        <Hint>Nobody has edited a sample yet.</Hint>
      )}
      {reviews.length > 0 && <small>Approved or sent back: {reviews.join(', ')}</small>}
    </PlotCard>
  );
}

export function Assignments({ project, progress: { people } }: PanelProps): ReactNode {
  const bars = people.flatMap(({ person, assigned }) =>
    STACKED.filter((stage) => assigned[stage] > 0).map(
      (stage): Bar => ({
        name: person.name,
        series: STAGE_TITLES[stage],
        value: assigned[stage],
        href: listAddress(project, { assignee: person.id, stage }),
      }),
    ),
  );
  return (
    <PlotCard title="Assignments" note="The samples of which each person has a share">
      {bars.length > 0 ? (
        <Bars bars={bars} series={stageSeries(project)} names="Person" values="Samples" />
      ) : (
        <Hint>Nothing is assigned. A manager can tick samples in the list and assign them.</Hint>
      )}
    </PlotCard>
  );
}

/** A card for each head, since counts under different heads are not compared. */
export function Labels({ project, progress: { labels } }: PanelProps): ReactNode {
  const heads = Map.groupBy(labels, ({ head }) => head);
  return Array.from(heads, ([head, own]) => {
    const bars = own.map(({ label, color, annotations }) => {
      return { name: label, value: annotations, color, href: listAddress(project, { head, label }) };
    });
    return (
      <PlotCard
        key={head}
        title={heads.size > 1 ? `Labels: ${head}` : 'Labels'}
        note="Events and classifications, without predictions"
      >
        <Bars bars={bars.sort((a, b) => b.value - a.value)} names="Label" values="Annotations" />
      </PlotCard>
    );
  });
}

export function Threads({ project, progress: { threads } }: PanelProps): ReactNode {
  const bars = threads.samples.map(({ id, open }) => ({
    name: id,
    value: open,
    href: editAddress({ project, sample: id }),
  }));
  const all = threads.samples.reduce((sum, { open }) => sum + open, 0) === threads.open;
  return (
    <PlotCard
      title="Open threads"
      note={`${count(threads.open, 'thread')} to resolve${all ? '' : '. These samples have the most'}`}
    >
      {bars.length > 0 ? <Bars bars={bars} names="Sample" values="Open threads" /> : <Hint>No thread is waiting.</Hint>}
    </PlotCard>
  );
}

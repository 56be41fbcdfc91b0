import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type DatasetFile, scoreProject } from '@touchline/client';
import { count, type ScoreQuery, type ScoreReport, TOLERANCES } from '@touchline/model';
import { Target } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { Bars, Lines, PlotCard, PlotGrid } from '../plots/index.tsx';
import { DialogHost } from '../shell/dialogs.tsx';
import { ProjectBar } from '../shell/project-bar.tsx';
import { ProjectPage } from '../shell/project-page.tsx';
import { Button, Callout, Failure, Fill, Loading, Notice, Row, Select } from '../ui/index.ts';
import { datasetFileOf } from '../uploads/dataset-file.ts';
import { Chooser, useDrop } from '../uploads/drop-zone.tsx';
import { Mistakes } from './mistakes.tsx';
import styles from './score.module.css';

const METRIC_OPTIONS = [
  { value: 'tight', label: 'Tight: 1 to 5 s' },
  { value: 'loose', label: 'Loose: 5 to 60 s' },
  { value: 'at1', label: 'At 1 s' },
] as const;

const percent = (fraction: number): string => `${(fraction * 100).toFixed(1)}%`;

function Figures({ report }: { report: ScoreReport }): ReactNode {
  const total = (key: 'truths' | 'predictions'): string =>
    report.classes.reduce((sum, one) => sum + one[key], 0).toLocaleString('en');
  const figures = {
    'Average mAP': `${(report.average_map * 100).toFixed(2)}%`,
    'Confirmed events': total('truths'),
    Predictions: total('predictions'),
    Classes: report.classes.length,
  };
  return (
    <dl className={styles.figures}>
      {Object.entries(figures).map(([title, value]) => (
        <div key={title}>
          <dt>{title}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Plots({ report, label }: { report: ScoreReport; label: string | undefined }): ReactNode {
  const { classes, tolerances_s, map } = report;
  const headed = new Set(classes.map(({ head }) => head)).size > 1;
  const bars = classes.map((one) => ({
    name: headed ? `${one.head}: ${one.label}` : one.label,
    value: one.average_ap,
  }));
  const empty = classes.filter(({ truths }) => truths === 0).length;
  const chosen = classes.find((one) => one.label === label);
  const series = [
    { name: 'All classes', color: 'var(--accent)' },
    ...(chosen ? [{ name: chosen.label, color: 'var(--warn)' }] : []),
  ];
  const points = tolerances_s.map((x, index) => ({
    x,
    values: [map[index] ?? 0, ...(chosen ? [chosen.ap[index] ?? 0] : [])],
  }));
  return (
    <>
      <PlotCard
        title="Average precision by class"
        note={empty > 0 && `The mean counts ${count(empty, 'class', 'classes')} with no confirmed event as 0.`}
      >
        <Bars bars={bars} names="Class" values="Average precision" max={1} format={percent} />
      </PlotCard>
      <PlotCard
        title="Average precision by tolerance"
        note="A prediction may be half the tolerance early or late. Choose a class below to add its line."
      >
        <Lines points={points} series={series} x="Tolerance (s)" y="Average precision" max={1} format={percent} />
      </PlotCard>
    </>
  );
}

function Score({ project }: { project: string }): ReactNode {
  const { api, account } = useVisit();
  const [query, setQuery] = useState<ScoreQuery>({ metric: 'tight', threshold: 0.5 });
  const [sent, setSent] = useState<DatasetFile>();
  const take = async (files: Parameters<typeof datasetFileOf>[0]): Promise<void> =>
    setSent({ file: await datasetFileOf(files) });
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: [
      account.id,
      'project',
      project,
      'score',
      query,
      sent?.file.name,
      sent?.file.size,
      sent?.file.lastModified,
    ],
    queryFn: () => scoreProject(api, project, query, sent),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const report = error ? undefined : data;
  const scored = sent !== undefined || report?.classes.some(({ predictions }) => predictions > 0);
  return (
    <>
      <ProjectBar project={project} page="Score" />
      <main className={styles.page} aria-busy={isPlaceholderData} {...useDrop(take)}>
        <Row>
          <Fill dim>{sent ? sent.file.name : 'The project’s predictions'} against its confirmed events</Fill>
          {sent && <Button onClick={() => setSent(undefined)}>Score the project’s own</Button>}
          <Chooser takes="file" onFiles={take}>
            Score a file
          </Chooser>
          <Select
            className={styles.choice}
            label="Metric"
            value={query.metric}
            options={METRIC_OPTIONS}
            onChange={(metric) => setQuery({ ...query, metric, tolerance: undefined })}
          />
        </Row>
        {error && <Failure title="There is no score" error={error} onRetry={refetch} />}
        {!error && !report && <Loading>Scoring…</Loading>}
        {report?.warnings.map((warning) => (
          <Callout key={warning} tone="warn">
            {warning}
          </Callout>
        ))}
        {report && !scored && (
          <Notice icon={Target} title="The project has no predictions">
            Drop a model’s output here, in any format, or add it with <code>touchline import --predictions</code>.
          </Notice>
        )}
        {report && scored && (
          <>
            <Figures report={report} />
            <PlotGrid>
              <Plots report={report} label={query.label} />
            </PlotGrid>
            <Mistakes
              project={project}
              report={report}
              query={query}
              tolerances={TOLERANCES[query.metric]}
              onQuery={setQuery}
            />
          </>
        )}
      </main>
      <DialogHost />
    </>
  );
}

export function ScorePage(): ReactNode {
  return <ProjectPage view={Score} />;
}

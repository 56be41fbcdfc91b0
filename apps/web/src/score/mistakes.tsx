import { count, formatTime, type ScoreQuery, type ScoreReport } from '@touchline/model';
import type { ReactNode } from 'react';
import { PlotCard } from '../plots/index.tsx';
import { editAddress } from '../shell/addresses.ts';
import { Hint, Row, Select } from '../ui/index.ts';
import styles from './score.module.css';

const THRESHOLDS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9].map((value) => ({
  value: String(value),
  label: value === 0 ? 'Any confidence' : `Confidence from ${value}`,
}));
const TYPES = [
  { value: 'all', label: 'Both kinds' },
  { value: 'miss', label: 'Misses' },
  { value: 'false_alarm', label: 'False alarms' },
] as const;

interface MistakesProps {
  project: string;
  report: ScoreReport;
  query: ScoreQuery;
  tolerances: readonly number[];
  onQuery: (query: ScoreQuery) => void;
}

export function Mistakes({ project, report, query, tolerances, onQuery }: MistakesProps): ReactNode {
  const { classes, mistakes, misses, false_alarms } = report;
  const change = (patch: Partial<ScoreQuery>): void => onQuery({ ...query, ...patch });
  // A label may be any text, so the choices go by position.
  const labels = [undefined, ...new Set(classes.map(({ label }) => label))];
  const total = (query.type === 'false_alarm' ? 0 : misses) + (query.type === 'miss' ? 0 : false_alarms);
  return (
    <PlotCard
      title="Misses and false alarms"
      note={`${count(misses, 'miss', 'misses')} and ${count(false_alarms, 'false alarm')}. Each time opens the editor there.`}
    >
      <Row className={styles.filters}>
        <Select
          className={styles.choice}
          label="Class"
          value={String(Math.max(labels.indexOf(query.label), 0))}
          options={labels.map((label, index) => ({ value: String(index), label: label ?? 'All classes' }))}
          onChange={(index) => change({ label: labels[Number(index)] })}
        />
        <Select
          className={styles.choice}
          label="Kind"
          value={query.type ?? 'all'}
          options={TYPES}
          onChange={(type) => change({ type: type === 'all' ? undefined : type })}
        />
        <Select
          className={styles.choice}
          label="Tolerance"
          value={String(query.tolerance ?? tolerances.at(-1))}
          options={tolerances.map((seconds) => ({ value: String(seconds), label: `Tolerance of ${seconds} s` }))}
          onChange={(seconds) => change({ tolerance: Number(seconds) })}
        />
        <Select
          className={styles.choice}
          label="Least confidence"
          value={String(query.threshold)}
          options={THRESHOLDS}
          onChange={(threshold) => change({ threshold: Number(threshold) })}
        />
      </Row>
      {mistakes.length > 0 && (
        <table className={styles.mistakes}>
          <thead>
            <tr>
              {['Time', 'Kind', 'Class', 'Confidence', 'Sample'].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {mistakes.map(({ type, sample, head, label, position_ms, id, confidence }) => (
              <tr key={JSON.stringify([type, sample, head, label, position_ms])}>
                <td>
                  {/* One other tab for them all, so that this page keeps its file and its place. */}
                  <a
                    target="touchline-editor"
                    href={editAddress({ project, sample, time: position_ms, selection: id ? [id] : [] })}
                  >
                    {formatTime(position_ms)}
                  </a>
                </td>
                <td data-type={type}>{type === 'miss' ? 'Miss' : 'False alarm'}</td>
                <td>{label}</td>
                <td>
                  {confidence === undefined ? 'no match' : `${type === 'miss' ? 'only ' : ''}${confidence.toFixed(3)}`}
                </td>
                <td>{sample}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {total > mistakes.length && (
        <Hint>These are the first {mistakes.length}. Choose a class or a kind to see others.</Hint>
      )}
    </PlotCard>
  );
}

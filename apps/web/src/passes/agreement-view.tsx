import type { Agreement, ClassAgreement, PairAgreement } from '@touchline/model';
import { Users } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Bars, Histogram, PlotCard, PlotGrid } from '../plots/index.tsx';
import { count, Fill, Notice, Row, Select } from '../ui/index.ts';
import styles from './agreement.module.css';
import { Confusion } from './confusion.tsx';
import { ToleranceSelect } from './controls.tsx';

const score = (value: number | null): string => value?.toFixed(2) ?? '–';
const millis = (value: number | null): string => (value === null ? '–' : `${Math.round(value)} ms`);

function Figures({ figures }: { figures: Record<string, string> }): ReactNode {
  return (
    <dl className={styles.figures}>
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Objects({ pair: { objects, people } }: { pair: PairAgreement }): ReactNode {
  const { f1, mean_iou, matched, first, second, confusion } = objects;
  return (
    <PlotCard
      title="Objects"
      note={`Paired from an IoU of 0.5. Rows are ${people[0].name}’s, and columns ${people[1].name}’s`}
    >
      <Figures
        figures={{
          'Object F1': score(f1),
          Matched: `${matched} of ${first} and ${second}`,
          'Mean IoU': score(mean_iou),
        }}
      />
      <Confusion title="Confusion of categories" cells={confusion} />
    </PlotCard>
  );
}

function Events({ pair }: { pair: PairAgreement }): ReactNode {
  const {
    people: [first, second],
    events,
    labels,
    offsets,
  } = pair;
  const oneHead = new Set(labels.map(({ head }) => head)).size === 1;
  const figures = {
    'Event F1': score(events.f1),
    Matched: `${events.matched} of ${events.first} and ${events.second}`,
    'Median distance': millis(pair.median_distance_ms),
    [`${second.name} is later by`]: millis(pair.mean_offset_ms),
  };
  return (
    <>
      <Figures figures={figures} />
      <PlotGrid>
        <PlotCard title="F1 by label">
          <Bars
            bars={labels.map(({ head, label, f1 }) => ({
              name: oneHead ? label : `${head}: ${label}`,
              value: f1 ?? 0,
            }))}
            names="Label"
            values="F1"
            max={1}
            format={score}
          />
        </PlotCard>
        <PlotCard title="Timing offsets" note={`${second.name}’s time minus ${first.name}’s, for matched events`}>
          <Histogram
            values={offsets.flatMap((bin) => Array.from({ length: bin.count }, () => bin.offset_ms))}
            step={(offsets[1]?.offset_ms ?? 1) - (offsets[0]?.offset_ms ?? 0)}
            x="Offset (ms)"
            y="Events"
          />
        </PlotCard>
      </PlotGrid>
    </>
  );
}

function Classification({ rows }: { rows: readonly ClassAgreement[] }): ReactNode {
  return (
    <PlotCard
      title="Classification"
      note="Kappa is agreement beyond chance, over everyone. It needs many samples to mean much."
    >
      <table className={styles.classes}>
        <thead>
          <tr>
            <th>Head</th>
            <th>Samples</th>
            <th>Unanimous</th>
            <th>Kappa</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ head, label, samples, unanimous, kappa, method }) => (
            <tr key={JSON.stringify([head, label])}>
              <th scope="row">{label === undefined ? head : `${head}: ${label}`}</th>
              <td>{samples}</td>
              <td>{unanimous}</td>
              <td>
                {score(kappa)} ({method === 'cohen' ? 'Cohen’s' : 'Fleiss’'})
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </PlotCard>
  );
}

export function AgreementView({ agreement: { samples, pairs, classification } }: { agreement: Agreement }): ReactNode {
  const [chosen, setChosen] = useState('0');
  const pair = pairs[Number(chosen)] ?? pairs[0];
  if (!pair)
    return (
      <Notice icon={Users} title="Nothing to compare yet">
        It takes two passes of one sample, each begun or finished.
      </Notice>
    );
  const [first, second] = pair.people;
  const options = pairs.map(({ people }, index) => ({
    value: String(index),
    label: people.map(({ name }) => name).join(' and '),
  }));
  return (
    <div className={styles.view}>
      <Row>
        <Select
          label="Whose passes"
          value={String(pairs.indexOf(pair))}
          options={options}
          onChange={setChosen}
          className={styles.pair}
        />
        <ToleranceSelect />
        <Fill dim>{count(samples, 'sample')}</Fill>
      </Row>
      {pair.events.f1 !== null && <Events pair={pair} />}
      {pair.objects.f1 !== null && <Objects pair={pair} />}
      {classification.length > 0 && <Classification rows={classification} />}
      {Array.from(
        Map.groupBy(pair.confusion, ({ head }) => head),
        ([head, cells]) => (
          <PlotCard
            key={head}
            title={`Confusion under ${head}`}
            note={`Rows are ${first.name}’s, and columns ${second.name}’s`}
          >
            <Confusion title={`Confusion under ${head}`} cells={cells} />
          </PlotCard>
        ),
      )}
    </div>
  );
}

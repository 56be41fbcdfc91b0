import { type PlotOptions, rectY, ruleY } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { ACCENT, DataTable, Figure, formatNumber, tickFormat } from './parts.tsx';

export interface HistogramProps {
  values: readonly number[];
  /** The width of a bin. One is centred on zero. */
  step: number;
  /** The names of the axes, such as "Offset (ms)" and "Events". */
  x: string;
  y: string;
}

export function Histogram({ values, step, x, y }: HistogramProps): ReactNode {
  const bins = Array.from(
    Map.groupBy(values, (value) => Math.round(value / step)),
    ([index, own]) => {
      const [from, to] = [(index - 0.5) * step, (index + 0.5) * step];
      return { from, to, count: own.length, name: `${formatNumber(from)} to ${formatNumber(to)}` };
    },
  ).sort((a, b) => a.from - b.from);
  // Zero stays in the middle, so that a lean to one side shows, and a lone bin does not fill the plot.
  const reach = Math.max(5.5 * step, ...bins.flatMap(({ from, to }) => [-from, to]));
  const options = (width: number): PlotOptions => ({
    height: 200,
    marginLeft: 48,
    marginTop: 26,
    marginBottom: 40,
    x: { label: x, labelArrow: false, ticks: width / 80, domain: [-reach, reach] },
    y: { label: y, labelArrow: false, grid: true, ticks: 4, tickFormat: tickFormat([], formatNumber) },
    marks: [
      rectY(bins, {
        x1: 'from',
        x2: 'to',
        y: 'count',
        fill: ACCENT,
        insetRight: 1,
        title: ({ name, count }) => `${name}: ${count}`,
      }),
      ruleY([0], { stroke: 'var(--border-strong)' }),
    ],
  });
  return (
    <>
      <Figure options={options} />
      <DataTable columns={[x, y]} rows={() => bins.map(({ name, count }) => [name, formatNumber(count)])} />
    </>
  );
}

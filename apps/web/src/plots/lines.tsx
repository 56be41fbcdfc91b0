import { areaY, dot, lineY, type PlotOptions, pointerX, ruleX, tip } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { DataTable, Figure, type Format, formatNumber, Legend, type Series, tickFormat } from './parts.tsx';

export interface LinePoint {
  x: number | Date;
  /** One for each series, in their order. */
  values: readonly number[];
}

export interface LinesProps {
  /** In the order of `x`. */
  points: readonly LinePoint[];
  series: readonly Series[];
  /** The names of the axes. */
  x: string;
  y: string;
  /** Filled steps, one on top of the other: for counts that make up a whole. */
  stacked?: boolean;
  /** Where the scale ends, such as 1 for a score. */
  max?: number;
  format?: Format;
}

/** With more points than this, dots would hide the line. */
const MOST_DOTS = 30;

function nameOf(x: LinePoint['x']): string {
  return x instanceof Date ? x.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }) : formatNumber(x);
}

export function Lines({ points, series, x, y, stacked, max, format = formatNumber }: LinesProps): ReactNode {
  const data = series.flatMap(({ name, color, href }, index) =>
    points.map((point) => ({ x: point.x, y: point.values[index] ?? 0, name, color, href })),
  );
  const describe = (point: LinePoint): string =>
    [nameOf(point.x), ...series.map(({ name }, index) => `${name}: ${format(point.values[index] ?? 0)}`)].join('\n');
  // To the library a point without an address is a gap, and a line of those is not drawn.
  const along = { x: 'x', y: 'y', z: 'name', href: series.every(({ href }) => href) ? 'href' : undefined };
  const options = (width: number): PlotOptions => ({
    height: 230,
    marginLeft: 56,
    marginTop: 26,
    marginBottom: 40,
    x: {
      label: points[0]?.x instanceof Date ? null : x,
      type: points[0]?.x instanceof Date ? 'time' : 'linear',
      ticks: width / 110,
    },
    y: {
      label: y,
      labelArrow: false,
      grid: true,
      zero: true,
      ticks: 5,
      domain: max === undefined ? undefined : [0, max],
      tickFormat:
        max === undefined
          ? tickFormat(
              data.map((point) => point.y),
              format,
            )
          : format,
    },
    marks: [
      stacked
        ? areaY(data, { ...along, fill: 'color', curve: 'step-after' })
        : lineY(data, { ...along, stroke: 'color' }),
      !stacked && points.length <= MOST_DOTS ? dot(data, { x: 'x', y: 'y', fill: 'color' }) : null,
      ruleX(points, pointerX({ x: 'x', stroke: 'var(--text)', maxRadius: width })),
      tip(
        points,
        pointerX({ x: 'x', frameAnchor: 'top', title: describe, stroke: 'var(--border-strong)', maxRadius: width }),
      ),
    ],
  });
  return (
    <>
      <Legend series={series} />
      <Figure options={options} />
      <DataTable
        columns={[x, ...series.map(({ name }) => name)]}
        rows={() => points.map((point) => [nameOf(point.x), ...point.values.map((value) => format(value))])}
      />
    </>
  );
}

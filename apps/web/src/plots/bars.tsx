import { axisY, barX, type PlotOptions, ruleX, text } from '@observablehq/plot';
import type { ReactNode } from 'react';
import { ACCENT, DataTable, Figure, type Format, formatNumber, Legend, Linked, type Series } from './parts.tsx';

export interface Bar {
  /** Bars of one name are stacked in one row. Rows keep the order in which they are given. */
  name: string;
  value: number;
  /** The name of one of the plot's series, which gives it its colour. */
  series?: string;
  color?: string;
  /** Where a click on it leads. */
  href?: string;
}

export interface BarsProps {
  bars: readonly Bar[];
  /** What the rows are and what is measured, such as "Label" and "Annotations". */
  names: string;
  values: string;
  series?: readonly Series[];
  /** Where the scale ends, such as 1 for a score. Without it, at the longest row. */
  max?: number;
  format?: Format;
}

const ROW = 26;
const LETTER = 6.8;
/** The table has the rest. */
const MOST_ROWS = 40;

/** Horizontal bars, so that names of any length can be read. */
export function Bars({ bars, names, values, series, max, format = formatNumber }: BarsProps): ReactNode {
  const rows = Array.from(
    Map.groupBy(bars, ({ name }) => name),
    ([name, own]) => {
      return { name, own, total: own.reduce((sum, { value }) => sum + value, 0) };
    },
  );
  const shown = rows.slice(0, MOST_ROWS);
  const options = (width: number): PlotOptions => {
    const marginLeft = Math.min(Math.max(...shown.map(({ name }) => name.length), 0) * LETTER + 16, width * 0.4);
    const totals = shown.map(({ total }) => total);
    return {
      height: shown.length * ROW + 4,
      margin: 2,
      marginLeft,
      marginRight: Math.max(...totals.map((total) => format(total).length), 0) * LETTER + 14,
      x: { axis: null, domain: [Math.min(0, ...totals), max ?? (Math.max(0, ...totals) || 1)] },
      y: { type: 'band', domain: shown.map(({ name }) => name), padding: 0.28 },
      marks: [
        axisY({
          label: null,
          tickSize: 0,
          tickPadding: 8,
          lineWidth: (marginLeft - 10) / 12,
          textOverflow: 'ellipsis-middle',
        }),
        barX(
          shown.flatMap(({ own }) => own.filter(({ value }) => value !== 0)),
          {
            x: 'value',
            y: 'name',
            fill: (bar: Bar) => bar.color ?? series?.find(({ name }) => name === bar.series)?.color ?? ACCENT,
            href: 'href',
            title: (bar: Bar) => `${[bar.name, bar.series].filter(Boolean).join(', ')}: ${format(bar.value)}`,
            insetRight: series ? 1 : 0,
            rx: 2,
          },
        ),
        ruleX([0], { stroke: 'var(--border-strong)' }),
        text(shown, {
          x: ({ total }) => Math.max(total, 0),
          y: 'name',
          text: ({ total }) => format(total),
          textAnchor: 'start',
          dx: 6,
          fill: 'var(--text)',
        }),
      ],
    };
  };
  const cell = (bar: Bar | undefined): ReactNode => bar && <Linked href={bar.href}>{format(bar.value)}</Linked>;
  const table = (): ReactNode[][] =>
    rows.map(({ name, own }) => [
      name,
      ...(series?.map((one) => own.find((bar) => bar.series === one.name)) ?? own).map(cell),
    ]);
  return (
    <>
      {series && <Legend series={series} />}
      <Figure options={options} />
      {rows.length > shown.length && <small>The table has all {formatNumber(rows.length)}.</small>}
      <DataTable columns={[names, ...(series?.map(({ name }) => name) ?? [values])]} rows={table} />
    </>
  );
}

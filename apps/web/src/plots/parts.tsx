import { type PlotOptions, plot } from '@observablehq/plot';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import styles from './plots.module.css';

export interface Series {
  name: string;
  /** Any CSS colour. A token such as `var(--ok)` follows the theme. */
  color: string;
  href?: string;
}

export type Format = (value: number) => string;

export const ACCENT = 'var(--accent)';
export const formatNumber: Format = (value) => value.toLocaleString('en', { maximumFractionDigits: 3 });

/** Axes of counts have no ticks between whole numbers. */
export function tickFormat(values: readonly number[], format: Format): Format {
  return values.every(Number.isInteger) ? (value) => (Number.isInteger(value) ? format(value) : '') : format;
}

/** A plot as wide as its place. It is for the eye and the pointer: its `DataTable` serves keyboards and screen readers. */
export function Figure({ options }: { options: (width: number) => PlotOptions }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const sizes = new ResizeObserver(([entry]) => setWidth(Math.floor(entry?.contentRect.width ?? 0)));
    if (holder.current) sizes.observe(holder.current);
    return () => sizes.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const drawn = plot({ width, color: { type: 'identity' }, ...options(width) });
    for (const link of drawn.querySelectorAll('a')) link.setAttribute('tabindex', '-1');
    holder.current?.replaceChildren(drawn);
  }, [options, width]);
  return <div ref={holder} aria-hidden className={styles.figure} />;
}

export function Linked({ href, children }: { href?: string; children: ReactNode }): ReactNode {
  return href === undefined ? children : <a href={href}>{children}</a>;
}

export function Legend({ series }: { series: readonly Series[] }): ReactNode {
  return (
    <ul className={styles.legend}>
      {series.map(({ name, color, href }) => (
        <li key={name}>
          <span style={{ background: color }} />
          <Linked href={href}>{name}</Linked>
        </li>
      ))}
    </ul>
  );
}

/** The figures behind a plot. The first cell of a row names it. */
export function DataTable({ columns, rows }: { columns: readonly string[]; rows: () => ReactNode[][] }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className={styles.data} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Show as a table</summary>
      {open && (
        <table>
          <thead>
            <tr>
              {columns.map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows().map(([name, ...cells], row) => (
              <tr key={row}>
                <th scope="row">{name}</th>
                {cells.map((cell, column) => (
                  <td key={columns[column + 1]}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </details>
  );
}

import type { ObjectAgreement } from '@touchline/model';
import type { ReactNode } from 'react';
import styles from './agreement.module.css';

/** Rows are what the first person said, and columns what the second said of the same moment. */
export function Confusion({ cells, title }: { cells: ObjectAgreement['confusion']; title: string }): ReactNode {
  const used = new Set(cells.flatMap(({ first, second }) => [first, second]));
  const names = [...used].sort((a, b) => Number(a === null) - Number(b === null) || String(a).localeCompare(String(b)));
  const rows = Map.groupBy(cells, ({ first }) => first);
  const total = (own: typeof cells): number => own.reduce((sum, { count }) => sum + count, 0);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <div className={styles.scroller} tabIndex={0}>
      <table className={styles.confusion} aria-label={title}>
        <thead>
          <tr>
            <td />
            {names.map((name) => (
              <th key={JSON.stringify(name)} scope="col">
                {name ?? <i>nothing</i>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {names.map((first) => (
            <tr key={JSON.stringify(first)}>
              <th scope="row">{first ?? <i>nothing</i>}</th>
              {names.map((second) => {
                const row = rows.get(first) ?? [];
                const count = total(row.filter((cell) => cell.second === second));
                return (
                  <td
                    key={JSON.stringify(second)}
                    data-same={first === second}
                    style={{ '--share': `${count && 10 + (30 * count) / total(row)}%` }}
                  >
                    {count || ''}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

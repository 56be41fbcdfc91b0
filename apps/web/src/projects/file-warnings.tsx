import type { ImportPreview } from '@touchline/model';
import type { ReactNode } from 'react';
import { Callout, count } from '../ui/index.ts';
import styles from './projects.module.css';

export function FileWarnings({
  warnings,
  warning_count,
}: Pick<ImportPreview, 'warnings' | 'warning_count'>): ReactNode {
  if (warning_count === 0) return null;
  return (
    <Callout tone="warn">
      {count(warning_count, 'warning')}
      {warning_count > warnings.length && `, of which these are the first ${warnings.length}`}. The file can be imported
      as it is.
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ul className={styles.warnings} aria-label="Warnings" tabIndex={0}>
        {warnings.map(({ place, message }) => (
          <li key={`${place} ${message}`}>
            {place && <code>{place}</code>} {message}
          </li>
        ))}
      </ul>
    </Callout>
  );
}

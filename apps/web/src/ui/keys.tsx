import type { ReactNode } from 'react';
import styles from './floating.module.css';
import { isMac, keyCaps } from './key-names.ts';

/** A chord such as `Ctrl+K` or `Space`, drawn as key caps. */
export function Keys({ chord }: { chord: string }): ReactNode {
  return (
    <span className={styles.keys}>
      {keyCaps(chord, isMac()).map((cap) => (
        <kbd key={cap}>{cap}</kbd>
      ))}
    </span>
  );
}

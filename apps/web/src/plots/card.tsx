import { type ReactNode, useId } from 'react';
import { classes } from '../ui/index.ts';
import styles from './plots.module.css';

/** Cards side by side, as many as fit. */
export function PlotGrid({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.grid}>{children}</div>;
}

export interface PlotCardProps {
  title: string;
  /** What is counted, in a line. */
  note?: ReactNode;
  /** Takes a whole row of its grid. */
  wide?: boolean;
  children: ReactNode;
}

export function PlotCard({ title, note, wide, children }: PlotCardProps): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={classes(styles.card, wide && styles.wide)}>
      <header>
        <h2 id={id}>{title}</h2>
        {note && <p>{note}</p>}
      </header>
      {children}
    </section>
  );
}

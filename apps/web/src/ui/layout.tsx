import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './layout.module.css';

/** Controls side by side. */
export function Row({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classes(styles.row, className)} {...rest} />;
}

/** A row that spans a panel, with a rule under it. */
export function Bar({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classes(styles.row, styles.bar, className)} {...rest} />;
}

/** One line of text that takes the spare room of a row, and is cut short when there is none. */
export function Fill({ dim, className, ...rest }: ComponentProps<'span'> & { dim?: boolean }): ReactNode {
  return <span className={classes(styles.fill, dim && styles.dim, className)} {...rest} />;
}

export function Hint({ children }: { children: ReactNode }): ReactNode {
  return <p className={styles.hint}>{children}</p>;
}

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return <h2 className={classes(styles.fill, styles.heading)}>{children}</h2>;
}

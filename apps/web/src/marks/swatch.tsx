import type { ReactNode } from 'react';
import { classes } from '../ui/index.ts';
import styles from './marks.module.css';

export interface SwatchProps {
  color: string;
  range?: boolean;
  predicted?: boolean;
}

/** A mark as the timeline draws it: a diamond or a bar, hollow for a prediction. */
export function Swatch({ color, range, predicted }: SwatchProps): ReactNode {
  return (
    <span className={classes(styles.swatch, range && styles.range, predicted && styles.hollow)} style={{ color }} />
  );
}

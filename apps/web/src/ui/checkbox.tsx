import { Check } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './checkbox.module.css';
import { classes } from './classes.ts';

/** Its children are its label; without any, give it an `aria-label`. */
export function Checkbox({ className, children, ...rest }: ComponentProps<'input'>): ReactNode {
  return (
    <label className={classes(styles.checkbox, className)}>
      <input type="checkbox" {...rest} />
      <Check aria-hidden />
      {children}
    </label>
  );
}

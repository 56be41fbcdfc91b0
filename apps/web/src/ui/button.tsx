import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type MouseEvent, type ReactNode, useRef } from 'react';
import styles from './button.module.css';
import { classes } from './classes.ts';
import { report } from './report.ts';
import { Tooltip } from './tooltip.tsx';

interface Look {
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  icon?: LucideIcon;
}

export type ButtonProps = ComponentProps<'button'> & Look;

/** While a promise that `onClick` returned is pending, further clicks do nothing. Its failure is reported. */
export function Button(props: ButtonProps): ReactNode {
  const { variant = 'secondary', icon: Icon, className, onClick, children, ...rest } = props;
  const busy = useRef(false);
  const click = (event: MouseEvent<HTMLButtonElement>): void => {
    if (busy.current) return;
    const result: unknown = onClick?.(event);
    if (!(result instanceof Promise)) return;
    busy.current = true;
    void result.catch(report).finally(() => (busy.current = false));
  };
  return (
    <button type="button" className={classes(styles.button, styles[variant], className)} onClick={click} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

export function LinkButton(props: ComponentProps<'a'> & Look): ReactNode {
  const { variant = 'secondary', icon: Icon, className, children, ...rest } = props;
  return (
    <a className={classes(styles.button, styles[variant], className)} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </a>
  );
}

export interface IconButtonProps extends Omit<ComponentProps<'button'>, 'children'> {
  icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  label: string;
  /** The key that does the same, such as `Space` or `Ctrl+ArrowLeft`. */
  chord?: string;
  pressed?: boolean;
  small?: boolean;
}

export function IconButton(props: IconButtonProps): ReactNode {
  const { icon: Icon, label, chord, pressed, small, className, ...rest } = props;
  return (
    <Tooltip label={label} chord={chord}>
      <button
        type="button"
        aria-label={label}
        aria-pressed={pressed}
        className={classes(styles.button, styles.ghost, styles.icon, small && styles.small, className)}
        {...rest}
      >
        <Icon aria-hidden />
      </button>
    </Tooltip>
  );
}

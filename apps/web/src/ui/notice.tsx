import { messageOf } from '@touchline/model';
import { CircleAlert, Info, LoaderCircle, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { classes } from './classes.ts';
import styles from './notice.module.css';

export interface NoticeProps {
  icon: LucideIcon;
  title: string;
  /** The next step. */
  action?: ReactNode;
  children?: ReactNode;
}

/** Fills a panel that has nothing else to show. */
export function Notice({ icon: Icon, title, action, children }: NoticeProps): ReactNode {
  return (
    <div className={styles.notice}>
      <Icon aria-hidden />
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action && <div className={styles.actions}>{action}</div>}
    </div>
  );
}

export function Spinner(): ReactNode {
  return <LoaderCircle aria-hidden className={styles.spinner} />;
}

export function Loading({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="status" className={classes(styles.notice, styles.loading)}>
      <Spinner />
      <p>{children}</p>
    </div>
  );
}

export interface FailureProps {
  title: string;
  error: unknown;
  onRetry?: () => void;
  /** Other ways out. */
  children?: ReactNode;
}

export function Failure({ title, error, onRetry, children }: FailureProps): ReactNode {
  const actions = (
    <>
      {onRetry && <Button onClick={() => onRetry()}>Try again</Button>}
      {children}
    </>
  );
  return (
    <Notice icon={CircleAlert} title={title} action={actions}>
      <span role="alert">{messageOf(error)}</span>
    </Notice>
  );
}

const CALLOUT_ICONS = { info: Info, warn: TriangleAlert, danger: CircleAlert };

/** A remark inside a form or a dialog. */
export function Callout({ tone, children }: { tone: keyof typeof CALLOUT_ICONS; children: ReactNode }): ReactNode {
  const Icon = CALLOUT_ICONS[tone];
  return (
    <div role={tone === 'danger' ? 'alert' : 'note'} className={classes(styles.callout, styles[tone])}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

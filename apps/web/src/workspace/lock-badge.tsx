import type { ReactNode } from 'react';
import { Tooltip } from '../ui/index.ts';
import { useWorkspace } from './context.ts';
import styles from './workspace.module.css';

export function LockBadge(): ReactNode {
  const { lock } = useWorkspace();
  if (!lock) return null;
  return (
    <Tooltip label={lock.explanation}>
      <span className={styles.badge}>
        <lock.icon aria-hidden /> {lock.title}
        <span className="sr-only">. {lock.explanation}</span>
      </span>
    </Tooltip>
  );
}

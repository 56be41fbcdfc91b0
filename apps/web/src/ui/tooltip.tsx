import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './floating.module.css';
import { Keys } from './keys.tsx';

export interface TooltipProps {
  label: ReactNode;
  chord?: string;
  children: ReactElement;
}

export function Tooltip({ label, chord, children }: TooltipProps): ReactNode {
  return (
    <Radix.Root disableHoverableContent>
      {/* Focus that comes back from a menu or a dialog is no request for help. */}
      <Radix.Trigger asChild onFocus={(event) => event.relatedTarget ?? event.preventDefault()}>
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.tooltip} sideOffset={6} collisionPadding={8}>
          {label}
          {chord && <Keys chord={chord} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

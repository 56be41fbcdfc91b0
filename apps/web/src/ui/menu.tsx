import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './floating.module.css';
import { Keys } from './keys.tsx';
import { PLACEMENT } from './placement.ts';

export interface MenuProps {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  align?: 'start' | 'center' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.menu} align={align} {...PLACEMENT}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

export interface MenuItemProps {
  icon?: LucideIcon;
  chord?: string;
  disabled?: boolean;
  /** Given for an item that is on or off, or one of a choice. */
  checked?: boolean;
  /** Leaves the menu open, for ticking several. */
  stay?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, chord, disabled, checked, stay, onSelect, children }: MenuItemProps): ReactNode {
  const select = (event: Event): void => {
    if (stay) event.preventDefault();
    onSelect();
  };
  const content = (
    <>
      {Icon && <Icon aria-hidden />}
      <span className={styles.text}>{children}</span>
      {chord && <Keys chord={chord} />}
    </>
  );
  return checked === undefined ? (
    <Radix.Item className={styles.item} disabled={disabled} onSelect={select}>
      {content}
    </Radix.Item>
  ) : (
    <Radix.CheckboxItem className={styles.item} disabled={disabled} checked={checked} onSelect={select}>
      <span className={styles.tick}>{checked && <Check aria-hidden />}</span>
      {content}
    </Radix.CheckboxItem>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <Radix.Label className={styles.label}>{children}</Radix.Label>;
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className={styles.separator} />;
}

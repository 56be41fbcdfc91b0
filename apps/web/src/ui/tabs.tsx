import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { leaveField } from './keyboard-scope.ts';
import styles from './tabs.module.css';

export interface TabsProps {
  /** The accessible name of the strip. */
  label: string;
  /** The content of each tab, by its title. */
  tabs: Record<string, ReactNode>;
  /** Of the content, so that a dialog does not jump between tabs. */
  height: number;
}

/** The parts of a dialog. */
export function Tabs({ label, tabs, height }: TabsProps): ReactNode {
  const titles = Object.keys(tabs);
  return (
    <Radix.Root className={styles.tabs} defaultValue="0">
      <Radix.List className={styles.strip} aria-label={label} onPointerDownCapture={leaveField}>
        {titles.map((title, index) => (
          <Radix.Trigger key={title} value={String(index)}>
            {title}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {titles.map((title, index) => (
        <Radix.Content key={title} className={styles.content} style={{ height }} value={String(index)}>
          {tabs[title]}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}

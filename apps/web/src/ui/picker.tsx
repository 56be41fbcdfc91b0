import { Command } from 'cmdk';
import { type ReactNode, useRef, useState } from 'react';
import { Dialog } from './dialog.tsx';
import { Keys } from './keys.tsx';
import styles from './picker.module.css';
import { attempt } from './report.ts';
import { matching } from './search.ts';

export interface PickerItem {
  id: string;
  /** What is shown, and searched. */
  name: string;
  /** Shown dimmed, and searched too. */
  detail?: string;
  icon?: ReactNode;
  chord?: string;
  /** `shifted` is true when Shift was held. */
  pick: (shifted: boolean) => unknown;
}

export interface PickerProps {
  title: string;
  items: readonly PickerItem[];
  /** An item made from what was typed. */
  typed?: (text: string) => PickerItem | undefined;
  /**
   * The typed words are what is wanted, and the items only suggestions. Otherwise the typed item stands last and Enter
   * alone does not reach it, so that a typing mistake adds nothing.
   */
  typedFirst?: boolean;
  empty: string;
  footer?: ReactNode;
  onClose: () => void;
}

const MOST_SHOWN = 200;

/** Type to find, Enter to pick. */
export function Picker({ title, items, typed, typedFirst, empty, footer, onClose }: PickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const shifted = useRef(false);
  const found = matching(items, search);
  const made = search.trim() === '' ? undefined : typed?.(search.trim());
  const shown = found.filter(({ name }) => name !== made?.name).slice(0, MOST_SHOWN);
  if (made) shown.splice(typedFirst ? 0 : shown.length, 0, made);
  const missed = made !== undefined && !typedFirst && found.length === 0 && items.length > 0;
  const noteShift = ({ shiftKey }: { shiftKey: boolean }): void => {
    shifted.current = shiftKey;
  };
  const pick = (item: PickerItem): void => {
    onClose();
    attempt(() => item.pick(shifted.current));
  };
  return (
    <Dialog bare title={title} width={520} onClose={onClose}>
      <Command
        label={title}
        shouldFilter={false}
        vimBindings={false}
        loop
        onKeyDown={noteShift}
        onPointerDown={noteShift}
      >
        <Command.Input
          autoFocus
          className={styles.input}
          placeholder={title}
          value={search}
          onValueChange={setSearch}
        />
        <Command.List className={styles.list} hidden={shown.length === 0}>
          {missed && (
            <Command.Item value="/missed" className={styles.item}>
              <span className={styles.icon} />
              <span className={styles.name}>Nothing is called “{search.trim()}”</span>
              <Keys chord="ArrowDown" />
            </Command.Item>
          )}
          {shown.map((item) => (
            <Command.Item key={item.id} value={item.id} className={styles.item} onSelect={() => pick(item)}>
              <span className={styles.icon}>{item.icon}</span>
              <span className={styles.name}>{item.name}</span>
              <span className={styles.detail}>{item.detail}</span>
              {item.chord && <Keys chord={item.chord} />}
            </Command.Item>
          ))}
        </Command.List>
        {shown.length === 0 && <p className={styles.empty}>{empty}</p>}
        {found.length > MOST_SHOWN && (
          <p className={styles.empty}>{found.length - MOST_SHOWN} more; type to find them</p>
        )}
      </Command>
      {footer && <div className={styles.footer}>{footer}</div>}
    </Dialog>
  );
}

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
  /** An item made from what was typed, offered after the matches or, with `typedFirst`, before them. */
  typed?: (text: string) => PickerItem | undefined;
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
  const shown = found.slice(0, MOST_SHOWN);
  const made = search.trim() === '' ? undefined : typed?.(search.trim());
  if (made) shown.splice(typedFirst ? 0 : shown.length, 0, made);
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

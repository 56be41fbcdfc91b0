import type { ChangeInWords, Difference } from '@touchline/model';
import { Minus, Pencil, Plus, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { capitalised, Hint } from '../ui/index.ts';
import styles from './history.module.css';

const ICONS = { added: Plus, 'brought back': RotateCcw, deleted: Minus, changed: Pencil };

export interface ChangeListProps {
  difference: Pick<Difference, 'total' | 'changes'>;
  /** Makes each change a button. */
  onVisit?: (change: ChangeInWords) => void;
}

export function ChangeList({ difference: { total, changes }, onVisit }: ChangeListProps): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be reachable by keyboard
    <ul className={styles.changes} aria-label="Changes" tabIndex={0}>
      {changes.map((change) => {
        const [Icon, text] = [ICONS[change.type], capitalised(change.text)];
        return (
          <li key={change.annotation} data-type={change.type}>
            <Icon aria-hidden />
            {onVisit ? (
              <button type="button" onClick={() => onVisit(change)}>
                {text}
              </button>
            ) : (
              <span>{text}</span>
            )}
          </li>
        );
      })}
      {total > changes.length && (
        <li>
          <Hint>and {(total - changes.length).toLocaleString('en')} more</Hint>
        </li>
      )}
    </ul>
  );
}

import { type HistoryEntry, OPERATOR, type Person, type RestoreRequest } from '@touchline/model';
import { ArchiveRestore, Ellipsis, Eye, GitCompare, History, Terminal, Undo2, UserMinus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Avatar } from '../presence/avatar.tsx';
import { usePersonColor } from '../presence/colors.ts';
import { openDialog } from '../shell/dialogs.tsx';
import {
  attempt,
  capitalised,
  Fill,
  formatMoment,
  IconButton,
  Menu,
  MenuItem,
  MenuSeparator,
  Row,
} from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import { ChangeList } from './change-list.tsx';
import { CompareDialog, visitChange } from './compare-dialog.tsx';
import styles from './history.module.css';
import { type Moment, viewPast } from './past.ts';
import { canRestore, RestoreDialog, UndoPersonDialog } from './restore-dialog.tsx';

function restore(title: string, request: RestoreRequest): () => void {
  return () => openDialog(<RestoreDialog title={title} request={request} />);
}

/** What can be done with any moment. `children` are further ways to restore. */
export function MomentMenu({ moment, children }: { moment: Moment; children?: ReactNode }): ReactNode {
  const sample = useSample();
  const { past } = sample;
  return (
    <Menu align="end" trigger={<IconButton small icon={Ellipsis} label="View, compare or restore" />}>
      <MenuItem icon={Eye} onSelect={() => attempt(() => viewPast(sample, moment))}>
        View the sample as it was then
      </MenuItem>
      <MenuItem icon={GitCompare} onSelect={() => openDialog(<CompareDialog one={moment} />)}>
        Compare with now
      </MenuItem>
      <MenuItem
        icon={GitCompare}
        disabled={!past}
        onSelect={() => openDialog(<CompareDialog one={moment} other={past} />)}
      >
        Compare with the earlier state in view
      </MenuItem>
      {canRestore(sample) && (
        <>
          <MenuSeparator />
          {children}
          <MenuItem
            icon={History}
            onSelect={restore(`Restore the sample as it was ${moment.when}`, { after: moment.version })}
          >
            Restore the whole sample to then…
          </MenuItem>
        </>
      )}
    </Menu>
  );
}

export interface EntryProps {
  entry: HistoryEntry;
  authors: readonly Person[];
  /** The annotation that the list is narrowed to. */
  only?: string;
}

export function Entry({ entry, authors, only }: EntryProps): ReactNode {
  const sample = useSample();
  const colorOf = usePersonColor();
  const [open, setOpen] = useState(false);
  const {
    version,
    previous,
    author,
    created_at,
    lost,
    total,
    changes: [first],
  } = entry;
  const moment = { version, when: `at ${formatMoment(created_at, 'medium')}` };
  const annotation = only ?? (total === 1 ? first?.annotation : undefined);
  const undoPerson = <UndoPersonDialog authors={authors} author={author?.id ?? OPERATOR} since={entry} />;
  return (
    <li className={styles.entry} aria-current={sample.past?.version === version}>
      <Row>
        {author ? <Avatar small person={author} color={colorOf(author.id)} /> : <Terminal aria-hidden />}
        <Fill>
          <strong>{author?.name ?? 'Command line'}</strong>
        </Fill>
        <time dateTime={created_at}>{formatMoment(created_at, 'medium')}</time>
        <MomentMenu moment={moment}>
          {lost ? (
            <MenuItem
              icon={ArchiveRestore}
              onSelect={restore('Use the value that lost', { lost: version, annotation: only })}
            >
              Use this value after all…
            </MenuItem>
          ) : (
            <MenuItem
              icon={Undo2}
              onSelect={restore('Undo this change', { after: previous, until: version, annotation: only })}
            >
              Undo this change…
            </MenuItem>
          )}
          {annotation !== undefined && !lost && (
            <MenuItem
              icon={ArchiveRestore}
              onSelect={restore(`Restore the annotation as it was ${moment.when}`, { annotation, after: version })}
            >
              Restore this annotation to then…
            </MenuItem>
          )}
          <MenuItem icon={UserMinus} onSelect={() => openDialog(undoPerson)}>
            Undo this person’s changes from here on…
          </MenuItem>
        </MomentMenu>
      </Row>
      <button
        type="button"
        dir="auto"
        className={styles.summary}
        aria-expanded={total > 1 ? open : undefined}
        onClick={() => (total > 1 ? setOpen(!open) : first && visitChange(sample, first))}
      >
        {capitalised(entry.summary)}
      </button>
      {lost && <small className={styles.lost}>Someone else changed this at the same time, and theirs was kept.</small>}
      {open && <ChangeList difference={entry} onVisit={(change) => visitChange(sample, change)} />}
    </li>
  );
}

import { useInfiniteQuery } from '@tanstack/react-query';
import { type HistoryFilter, type HistoryPage, OPERATOR } from '@touchline/model';
import { History, UserMinus } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { openDialog } from '../shell/dialogs.tsx';
import { together } from '../shell/watch.ts';
import { Bar, Button, Checkbox, Failure, Fill, IconButton, Loading, Notice, Row, Select } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { Entry, MomentMenu } from './entry.tsx';
import styles from './history.module.css';
import { historyOf, IMPORTED } from './past.ts';
import { canRestore, UndoPersonDialog } from './restore-dialog.tsx';

const EVERYONE = 'everyone';
const READ_EVERY_MS = 700;

function useHistory(filter: HistoryFilter): { pages?: HistoryPage[]; error: unknown; again(): void; more?(): void } {
  const sample = useSample();
  const { document } = sample;
  const { data, error, refetch, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['history', document.name, filter],
    queryFn: ({ pageParam }) => historyOf(sample).page({ ...filter, until: pageParam, limit: 50 }),
    initialPageParam: undefined as number | undefined,
    getNextPageParam: ({ more, entries }) => (more ? entries.at(-1)?.previous : undefined),
    placeholderData: (previous) => previous,
    gcTime: 0,
  });
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const soon = (): void => {
      timer ??= setTimeout(() => {
        timer = undefined;
        void refetch();
      }, READ_EVERY_MS);
    };
    // An edit of my own is in the history once it is saved, which may be long after it was made.
    return together(document.table.onChange(soon), document.changed.on(soon), () => clearTimeout(timer));
  }, [document, refetch]);
  return { pages: data?.pages, error, again: refetch, more: hasNextPage ? () => void fetchNextPage() : undefined };
}

export function HistoryPanel(): ReactNode {
  const sample = useSample();
  const [author, setAuthor] = useState(EVERYONE);
  const [narrowed, setNarrowed] = useState(false);
  const selected = useSampleValue(({ state }) => [...state.selection].at(-1));
  const restorable = useSampleValue(canRestore);
  const annotation = narrowed ? selected : undefined;
  const { pages, error, again, more } = useHistory({ annotation, author: author === EVERYONE ? undefined : author });
  const authors = pages?.[0]?.authors ?? [];
  const entries = pages?.flatMap((page) => page.entries) ?? [];
  const options = [
    { value: EVERYONE, label: 'Everyone' },
    ...authors.map(({ id, name }) => ({ value: id, label: name })),
    { value: OPERATOR, label: 'Command line' },
  ];
  const suspect = author === EVERYONE ? (authors[0]?.id ?? OPERATOR) : author;
  return (
    <>
      <Bar>
        <Select label="Whose changes" value={author} options={options} onChange={setAuthor} className={styles.whose} />
        <Checkbox
          checked={annotation !== undefined}
          disabled={selected === undefined}
          onChange={({ target }) => setNarrowed(target.checked)}
        >
          Selected only
        </Checkbox>
        <Fill />
        {restorable && (
          <IconButton
            small
            icon={UserMinus}
            label="Undo one person’s changes"
            onClick={() => openDialog(<UndoPersonDialog authors={authors} author={suspect} />)}
          />
        )}
      </Bar>
      {!pages &&
        (error ? (
          <Failure title="The history cannot be read" error={error} onRetry={again} />
        ) : (
          <Loading>Reading the history…</Loading>
        ))}
      {pages && entries.length === 0 && (
        <Notice icon={History} title="No changes yet">
          Every edit appears here, with who made it and when.
        </Notice>
      )}
      {entries.length > 0 && (
        <ol className={styles.entries} aria-label="History">
          {entries.map((entry) => (
            <Entry
              key={`${entry.version} ${entry.lost} ${entry.changes[0]?.annotation}`}
              entry={entry}
              authors={authors}
              only={annotation}
            />
          ))}
          <li className={styles.entry} aria-current={!more && sample.past?.version === 0}>
            {more ? (
              <Button onClick={more}>Show earlier changes</Button>
            ) : (
              <Row>
                <Fill dim>The sample at the start</Fill>
                <MomentMenu moment={IMPORTED} />
              </Row>
            )}
          </li>
        </ol>
      )}
    </>
  );
}

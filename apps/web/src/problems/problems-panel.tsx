import { useVirtualizer } from '@tanstack/react-virtual';
import { formatTime, nameOfTrack, ownerOf } from '@touchline/model';
import { CHECKS, type Problem } from '@touchline/quality';
import { CircleCheck } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import { ActionIcon } from '../actions/controls.tsx';
import { Inspector } from '../events/inspector.tsx';
import { Bar, Button, Fill, Loading, Notice, Select } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { isChosen, nextProblem, previousProblem, problemsShown, showProblem } from './actions.ts';
import styles from './problems.module.css';

const ROW_HEIGHT = 46;
const ALL = 'all';

export function ProblemCount(): ReactNode {
  const total = useSampleValue(({ state }) => state.problems?.length ?? 0);
  return total > 0 && <span className={styles.count}>{total > 999 ? '999+' : total}</span>;
}

/** With its object, since many objects can have one problem at one time. */
function titleOf({ table, project }: OpenSample, { check, record }: Problem): string {
  const track = table.live('track', ownerOf(record));
  return track ? `${check.title}: ${nameOfTrack(track, project)}` : check.title;
}

function Rows({ problems }: { problems: readonly Problem[] }): ReactNode {
  const sample = useSample();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: problems.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const selection = useSampleValue(({ state }) => state.selection);
  useEffect(() => {
    const index = problems.findIndex(({ record }) => isChosen(record, selection));
    if (index >= 0 && !scroller.current?.matches(':active')) list.scrollToIndex(index);
  }, [list, selection]);
  return (
    <div ref={scroller} className={styles.scroller}>
      <ul aria-label="Problems" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const problem = problems[index];
          if (!problem) return null;
          const { check, record, message, position } = problem;
          return (
            <li
              key={`${check.id} ${record.id}`}
              aria-posinset={index + 1}
              aria-setsize={problems.length}
              style={{ top: start, height: ROW_HEIGHT }}
            >
              <button
                type="button"
                aria-current={isChosen(record, selection)}
                onClick={() => showProblem(sample, problem)}
              >
                <strong>{titleOf(sample, problem)}</strong>
                <time>{position !== undefined && formatTime(position)}</time>
                <Fill dim title={message}>
                  {message}
                </Fill>
              </button>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

export function ProblemsPanel(): ReactNode {
  const problems = useSampleValue(({ state }) => state.problems);
  const { store } = useSample().project;
  const kind = useStore(store, ({ problemKind }) => problemKind);
  const choose = (value: string): void => store.setState({ problemKind: value === ALL ? undefined : value });
  const groups = useMemo(() => Map.groupBy(problems ?? [], ({ check }) => check), [problems]);
  const shown = useMemo(() => problemsShown(problems ?? [], kind), [problems, kind]);
  if (!problems) return <Loading>Checking…</Loading>;
  if (problems.length === 0) {
    return (
      <Notice icon={CircleCheck} title="No problems">
        Unknown labels, near-duplicates, times outside the media and empty texts appear here as people work.
      </Notice>
    );
  }
  const option = (value: string, title: string, { length }: readonly Problem[]): { value: string; label: string } => {
    return { value, label: `${title} (${length.toLocaleString('en')})` };
  };
  const options = [
    option(ALL, 'All problems', problems),
    // The chosen kind stays when its last problem is mended, so that F8 does not go on to another kind unasked.
    ...CHECKS.filter((check) => groups.has(check) || check.id === kind).map((check) =>
      option(check.id, check.title, groups.get(check) ?? []),
    ),
  ];
  return (
    <>
      <Bar>
        <Select label="Kind of problem" value={kind ?? ALL} options={options} onChange={choose} />
        <Fill />
        <ActionIcon small action={previousProblem} />
        <ActionIcon small action={nextProblem} />
      </Bar>
      {shown.length > 0 ? (
        <Rows problems={shown} />
      ) : (
        <Notice
          icon={CircleCheck}
          title="No problems of this kind"
          action={<Button onClick={() => choose(ALL)}>Show all</Button>}
        />
      )}
      <Inspector />
    </>
  );
}

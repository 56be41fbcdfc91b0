import { ownerOf, type RecordId, type SampleRecord } from '@touchline/model';
import type { Problem } from '@touchline/quality';
import { ChevronDown, ChevronUp } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import { NO_FILTER } from '../marks/filter.ts';
import { showTab, tabOf } from '../side/choice.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { PROBLEMS_TAB, recheck } from './watch-problems.ts';

/** An option is selected through its question, and a shape through its object. */
export function isChosen(record: SampleRecord, selection: ReadonlySet<RecordId>): boolean {
  return selection.has(record.kind === 'option' || record.kind === 'shape' ? ownerOf(record) : record.id);
}

/** The list stays open for an event, which is mended by key or on the timeline. Anything else is mended on its own tab. */
export function showProblem(sample: OpenSample, { record, position }: Problem): void {
  const { project, marks, table } = sample;
  const whole = record.kind === 'option' ? table.get(record.quiz) : undefined;
  const { id, kind } = whole ?? record;
  if (!marks.passes(record)) project.setFilter(NO_FILTER);
  sample.goTo(id);
  // A problem may show later than its record, as an intersection between two keyframes does.
  sample.seek(position);
  showTab(project, (kind === 'event' ? undefined : tabOf(kind === 'choice' ? 'marking' : kind)) ?? PROBLEMS_TAB);
}

/** Those of the kind that the list is narrowed to. */
export function problemsShown(problems: readonly Problem[], kind: string | undefined): readonly Problem[] {
  return kind === undefined ? problems : problems.filter(({ check }) => check.id === kind);
}

/** It goes round. After one has been mended, it goes on from the playhead. */
function step(sample: OpenSample, direction: 1 | -1): void {
  const { selection } = sample.state;
  const { problemKind } = sample.project.store.getState();
  const problems = recheck(sample, problemsShown(sample.state.problems ?? [], problemKind));
  const inOrder = direction > 0 ? problems : problems.toReversed();
  const place = inOrder.findLastIndex(({ record }) => isChosen(record, selection));
  const ahead = ({ position }: Problem): boolean =>
    position !== undefined && (position - sample.playback.position) * direction >= 0;
  const next = (place < 0 ? inOrder.find(ahead) : inOrder[place + 1]) ?? inOrder[0];
  if (next) showProblem(sample, next);
  else {
    // A Delete that was meant for the next problem must find nothing.
    sample.select([]);
    showTab(sample.project, PROBLEMS_TAB);
  }
}

function stepAction(direction: 1 | -1): Action {
  return actionsIn('Review').inSample({
    title: direction > 0 ? 'Next problem' : 'Previous problem',
    icon: direction > 0 ? ChevronDown : ChevronUp,
    keys: [direction > 0 ? 'F8' : 'Shift+F8'],
    repeats: true,
    when: ({ state }) => (state.problems?.length ?? 0) > 0,
    run: (sample) => step(sample, direction),
  });
}

export const [nextProblem, previousProblem] = [stepAction(1), stepAction(-1)];
export const PROBLEM_ACTIONS = [nextProblem, previousProblem];

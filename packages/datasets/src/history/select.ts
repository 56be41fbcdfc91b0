import { changedFields, type HistoryFilter, OPERATOR, ownerOf, type RecordChange } from '@touchline/model';
import type { Step } from './record.ts';

/** Those of a step's changes that pass the filter. */
export function chosenChanges(
  step: Step,
  { annotation, author, after, until, from, to }: HistoryFilter,
): RecordChange[] {
  const within =
    (author === undefined || author === (step.author ?? OPERATOR)) &&
    step.version > (after ?? -1) &&
    step.version <= (until ?? step.version) &&
    (from === undefined || Date.parse(step.created_at) >= Date.parse(from)) &&
    (to === undefined || Date.parse(step.created_at) <= Date.parse(to));
  if (!within) return [];
  if (annotation === undefined) return step.changes;
  return step.changes.filter(({ after: record }) => record.id === annotation || ownerOf(record) === annotation);
}

const LONGEST_TYPING_MS = 120_000;

/** The one change that two steps make together, if the later only goes on typing in the earlier one's record. */
function typedOn(earlier: Step, later: Step): RecordChange | undefined {
  const [[first, ...more], [second, ...others]] = [earlier.changes, later.changes];
  if (!first || !second?.before || more.length + others.length > 0 || earlier.lost || later.lost) return undefined;
  const isTyping = ({ before, after }: RecordChange): boolean =>
    !before || changedFields(before, after).every(({ name, extra }) => name === 'text' && !extra);
  const joins =
    earlier.author === later.author &&
    first.after.id === second.after.id &&
    Date.parse(later.created_at) - Date.parse(earlier.created_at) < LONGEST_TYPING_MS;
  return joins && isTyping(first) && isTyping(second) ? { before: first.before, after: second.after } : undefined;
}

/** The steps that pass the filter, newest first. A stretch of typing is one step. */
export function* chosenSteps(steps: readonly Step[], filter: HistoryFilter): Generator<Step> {
  let held: Step | undefined;
  for (const whole of steps.toReversed()) {
    const step = { ...whole, changes: chosenChanges(whole, filter) };
    if (step.changes.length === 0) continue;
    const joined = held && typedOn(step, held);
    if (held && joined) held = { ...held, previous: step.previous, changes: [joined] };
    else {
      if (held) yield held;
      held = step;
    }
  }
  if (held) yield held;
}

import { byOrder, type Flaw, flawsOf, formatTime, type SampleRecord } from '@touchline/model';
import { type Check, type CheckSubject, eachRecord, type Problem, type Steps } from './check.ts';
import { cuboidDimensions, intersectingCuboids, mistypedRules } from './cuboids.ts';
import { nearDuplicates } from './duplicates.ts';
import { attributeValues, brokenObjects, unknownCategory } from './objects.ts';

export type { Check, CheckSubject, Problem } from './check.ts';
export { TWIN_MS } from './duplicates.ts';
export * from './subject.ts';
export { ruleFault } from './warning-rules.ts';

const TEXTS: Partial<Record<SampleRecord['kind'], string>> = {
  caption: 'caption',
  dense: 'caption',
  question: 'question',
  answer: 'answer',
  quiz: 'question',
  option: 'option',
};

function flaws(wanted: (flaw: Flaw) => boolean): Check['find'] {
  return eachRecord((record, { taxonomy }) => {
    const found = flawsOf(record, taxonomy).filter(wanted);
    return found.length === 0 ? undefined : found.map(({ message }) => message).join('. ');
  });
}

function outsideMedia(record: SampleRecord, { clock, media }: CheckSubject): string | undefined {
  if (!('time' in record) || !record.time) return undefined;
  const { start, end = start } = clock.span(record.time);
  if (start < media.start) return `It is at ${formatTime(start)}, before the media starts`;
  if (end <= media.end) return undefined;
  return `It ${start > media.end ? 'is' : 'ends'} at ${formatTime(end)}, after the media ends at ${formatTime(media.end)}`;
}

function emptyText(record: SampleRecord): string | undefined {
  const noun = TEXTS[record.kind];
  if (noun === undefined || record.raw !== undefined) return undefined;
  return 'text' in record && record.text?.trim() ? undefined : `The ${noun} has no text`;
}

/** Every check. The editor's list and `touchline check` both run these, so a new one is one entry here. */
export const CHECKS: readonly Check[] = [
  {
    id: 'unknown-label',
    title: 'Unknown label',
    foundByReaders: true,
    find: flaws((flaw) => flaw.unlistedLabel !== undefined),
  },
  {
    id: 'unreadable',
    title: 'Unreadable',
    foundByReaders: true,
    find: flaws((flaw) => flaw.unlistedLabel === undefined),
  },
  { id: 'outside-media', title: 'Outside the media', find: eachRecord(outsideMedia) },
  { id: 'empty-text', title: 'Empty text', find: eachRecord(emptyText) },
  nearDuplicates,
  unknownCategory,
  brokenObjects,
  attributeValues,
  intersectingCuboids,
  cuboidDimensions,
  mistypedRules,
];

export function* checkInSteps(check: Check, subject: CheckSubject): Steps<Problem[]> {
  const found = check.find(subject);
  return (Array.isArray(found) ? found : yield* found).map(
    ({ record, message, time = 'time' in record ? record.time : undefined }) => {
      const position = time && subject.clock.position(time);
      return { check, record, message, position };
    },
  );
}

function runCheck(check: Check, subject: CheckSubject): Problem[] {
  const steps = checkInSteps(check, subject);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** Those without a time first, then in time order. */
export function inProblemOrder(a: Problem, b: Problem): number {
  return (a.position ?? -Number.MAX_VALUE) - (b.position ?? -Number.MAX_VALUE) || byOrder(a.record, b.record);
}

export function findProblems(subject: CheckSubject, checks: readonly Check[] = CHECKS): Problem[] {
  return checks.flatMap((check) => runCheck(check, subject)).sort(inProblemOrder);
}

import { sampleRecords } from '@touchline/document';
import { type AnyRecord, type Input, type Millis, shapeFlaw } from '@touchline/model';
import {
  CHECKS,
  type CheckSubject,
  checkInSteps,
  findProblems,
  inProblemOrder,
  type Problem,
  subjectOf,
} from '@touchline/quality';
import { together } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

export const PROBLEMS_TAB = 'problems';

/** Edits that come quicker than this are checked together. A long sample rests longer, since its checks take longer. */
const REST_MS = { least: 300, perRecord: 0.03 };
const TASK_MS = 8;

function pause(ms = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

function lengthOf({ playback }: OpenSample, { id }: Input): Millis | undefined {
  const source = playback.source(id);
  return source?.liveEdge === undefined ? source?.frames.end : undefined;
}

function subjectNow(sample: OpenSample): CheckSubject {
  return subjectOf(sampleRecords(sample.table), sample.project.taxonomy, (input) => lengthOf(sample, input));
}

/** The records that each sample's list of problems was made from. */
const checked = new WeakMap<OpenSample, readonly AnyRecord[]>();

/** The list follows an edit by a moment. This gives its kinds of problem as they are now, for a key that cannot wait. */
export function recheck(sample: OpenSample, problems: readonly Problem[]): readonly Problem[] {
  if (checked.get(sample) === sample.table.everything()) return problems;
  return findProblems(subjectNow(sample), [...new Set(problems.map(({ check }) => check))]);
}

/** Keeps a sample's problems up to date. Each check has a task of its own, so that a long match holds up no key. */
export function watchProblems(sample: OpenSample): () => void {
  const { project, playback, table } = sample;
  let [running, wanted, stopped] = [false, false, false];

  const check = async (): Promise<void> => {
    const records = table.everything();
    const subject = subjectNow(sample);
    // Each mask is read once, and a long sequence has thousands. This does it in short tasks.
    for (let [n, since] = [0, performance.now()]; n < subject.records.length && !stopped; n++) {
      const record = subject.records[n];
      if (record?.kind !== 'shape') continue;
      shapeFlaw(record);
      if (performance.now() - since < TASK_MS) continue;
      await pause();
      since = performance.now();
    }
    const found: Problem[][] = [];
    for (const one of CHECKS) {
      await pause();
      const steps = checkInSteps(one, subject);
      let step = steps.next();
      for (let since = performance.now(); !step.done; step = steps.next()) {
        if (performance.now() - since < TASK_MS) continue;
        await pause();
        if (stopped) return;
        since = performance.now();
      }
      found.push(step.value);
    }
    await pause();
    const problems = found.flat().sort(inProblemOrder);
    checked.set(sample, records);
    if (stopped || (problems.length === 0 && sample.state.problems?.length === 0)) return;
    sample.set({ problems });
    const { tabs } = project.preferences;
    if (problems.length > 0 && !tabs.includes(PROBLEMS_TAB)) project.prefer({ tabs: [...tabs, PROBLEMS_TAB] });
  };
  const request = async (): Promise<void> => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted && !stopped) {
        await pause(Math.max(REST_MS.least, table.size * REST_MS.perRecord));
        wanted = false;
        await check();
      }
    } finally {
      running = false;
    }
  };
  let lengths = '';
  const onPlayback = (): void => {
    const before = lengths;
    lengths = sample.inputs.map((input) => lengthOf(sample, input)).join();
    if (lengths !== before) void request();
  };
  void request();
  return together(
    table.onChange(request),
    project.document.table.onChange(request),
    playback.subscribe(onPlayback),
    () => {
      stopped = true;
    },
  );
}

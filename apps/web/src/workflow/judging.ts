import { annotationFingerprint } from '@touchline/document';
import { type AnyRecord, oncePer, type VerdictKind } from '@touchline/model';
import { toast } from 'sonner';
import { pinNextComment } from '../comments/pinning.ts';
import { placeOf } from '../marks/mark.ts';
import { trackBeside } from '../objects/navigation.ts';
import { isUnreachable } from '../shell/remembered.ts';
import { together } from '../shell/watch.ts';
import { selectedInSight, showTabOf } from '../side/choice.ts';
import { report } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { inStep } from './moves.ts';

/** A sample's requests about verdicts go one at a time, so that none overtakes another. */
interface Line {
  last: Promise<unknown>;
  /** A reading that has not started, and so will show all that is ahead of it. */
  reading?: Promise<void>;
}

const lineOf = oncePer<OpenSample, Line>(() => ({ last: Promise.resolve() }));

function inTurn(line: Line, work: () => Promise<void>): Promise<void> {
  const turn = line.last.then(work, work);
  line.last = turn;
  return turn;
}

function read(sample: OpenSample): Promise<void> {
  const line = lineOf(sample);
  line.reading ??= inTurn(line, async () => {
    line.reading = undefined;
    sample.verdicts.replace(await sample.project.workflow.verdicts(sample));
  });
  return line.reading;
}

/** Keeps an open sample's verdicts in step with the server. */
export function followVerdicts(sample: OpenSample): () => void {
  const { document } = sample;
  if (!sample.isMain) return together();
  // What cannot be read for now is read again on reconnecting.
  const refresh = (): void => void read(sample).catch((error: unknown) => isUnreachable(error) || report(error));
  if (document.synced) refresh();
  let { synced } = document;
  return together(
    document.stale.on((topic) => topic === 'verdicts' && refresh()),
    document.changed.on(() => {
      if (document.synced && !synced) refresh();
      synced = document.synced;
    }),
  );
}

/** Nothing is decided from inside a blind pass or an earlier state. */
export function isReviewable({ isMain, past }: OpenSample): boolean {
  return isMain && past === undefined;
}

/** What a key judges: the selection or, on the Labels tab without one, all of the sample's labels. */
export function toJudge(sample: OpenSample): readonly AnyRecord[] {
  const selected = selectedInSight(sample);
  return selected.length === 0 && sample.project.preferences.tab === 'labels' ? sample.table.all('marking') : selected;
}

/** After a lone annotation, the next one that is shown takes its place. */
export async function judge(sample: OpenSample, verdict: VerdictKind | null, records = toJudge(sample)): Promise<void> {
  const { table, marks, project } = sample;
  const annotations = records.map((record) => ({ id: record.id, seen: annotationFingerprint(table, record) }));
  const mark = verdict && records.length === 1 ? marks.get(records[0]?.id ?? '') : undefined;
  // Found first, since the filter may hide what has been judged.
  const track = verdict && records.length === 1 && records[0]?.kind === 'track';
  const next = track ? trackBeside(sample, 1) : mark && marks.all[placeOf(marks.all, mark) + 1]?.record;
  const settle = sample.verdicts.propose(
    new Map(annotations.map(({ id, seen }) => [id, verdict ? { verdict, seen } : undefined])),
  );
  if (next) {
    const position = mark?.start ?? sample.playback.position;
    sample.goTo(next.id);
    showTabOf(project, next);
    const [judged] = records;
    if (verdict === 'flagged' && judged) pinNextComment(sample, { annotation: judged.id, position_ms: position });
  } else if (mark || track) toast('That was the last annotation shown', { id: 'workflow', duration: 2000 });
  try {
    await inTurn(lineOf(sample), async () => {
      await inStep(sample);
      await project.workflow.judge(sample, { verdict, annotations });
    });
    await read(sample);
  } finally {
    settle();
  }
}

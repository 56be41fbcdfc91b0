import { removeAnnotations } from '@touchline/document';
import { byOrder, formatTime, isPrediction, type RecordId } from '@touchline/model';
import { TWIN_MS } from '@touchline/quality';
import { toast } from 'sonner';
import { nameOf } from '../marks/describe.ts';
import { firstFrom, type Mark } from '../marks/mark.ts';
import type { MarkIndex } from '../marks/mark-index.ts';
import { together } from '../shell/watch.ts';
import { attempt } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** Other people's tags and one's own with the same label within a second. Predictions are no one's. */
export function twinsOf(marks: MarkIndex, mark: Mark): Mark[] {
  if (mark.head === undefined || isPrediction(mark.record)) return [];
  const { points, ranges } = marks.run(mark.lane);
  return [points, ranges]
    .flatMap((list) => list.slice(firstFrom(list, mark.start - TWIN_MS), firstFrom(list, mark.start + TWIN_MS + 1)))
    .filter((other) => other !== mark && !isPrediction(other.record));
}

/** Says so when a tag made here and one made elsewhere look like the same thing. */
export function watchTwins(sample: OpenSample): () => void {
  const { table, marks, project } = sample;
  const known = new Set(table.everything().map(({ id }) => id));
  const mine = new Set<RecordId>();
  let hinted: RecordId[] = [];

  const hint = (one: Mark, other: Mark): void => {
    hinted = [one.id, other.id];
    // Both people are asked at once. Each removes the same one, so that two clicks never remove both.
    const later = byOrder(one.record, other.record) > 0 ? one : other;
    const theirs = mine.has(one.id) ? other : one;
    toast(`${nameOf(one.record, project.taxonomy)} is also tagged at ${formatTime(theirs.start)}`, {
      id: 'twins',
      // Long enough to finish what one is watching.
      duration: 30_000,
      closeButton: true,
      description: 'The same thing may have been tagged twice.',
      action: { label: 'Keep one', onClick: () => attempt(() => removeAnnotations(sample.editor, [later.id])) },
    });
  };

  const stop = table.onChange(({ ids, local }) => {
    for (const id of [...ids].filter((one) => !known.has(one))) {
      known.add(id);
      if (local) mine.add(id);
      const mark = mine.size > 0 ? marks.get(id) : undefined;
      const twin = mark && twinsOf(marks, mark).find((other) => mine.has(other.id) !== local);
      if (mark && twin) hint(mark, twin);
    }
  });
  const withdraw = (): void => {
    if (hinted.length === 0 || (sample.editable && hinted.every((id) => marks.get(id)))) return;
    hinted = [];
    toast.dismiss('twins');
  };
  return together(stop, sample.changed.on(withdraw), () => toast.dismiss('twins'));
}

import { confirmPredictions, removeAnnotations } from '@touchline/document';
import { type AnyRecord, isPrediction, oncePer, type RecordId } from '@touchline/model';
import type { Mark } from '../marks/mark.ts';
import { neighbour } from '../marks/stepping.ts';
import { pictureOf } from '../picture/state.ts';
import { showTabOf, tabOf } from '../side/choice.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

const UNTIMED = ['marking', 'caption', 'answer'] as const;
const TIMED = ['event', 'dense', 'quiz'] as const;

/** Reviewing keeps to the kinds of the open tab, so that "all" never means something out of sight. */
function inOpenTab({ project }: OpenSample, kind: AnyRecord['kind']): boolean {
  const { tab } = project.preferences;
  return tab === 'comments' || tab === tabOf(kind);
}

/** Buttons ask on every change whether there are predictions, so each list is searched once, not each time. */
const amongRecords = oncePer((records: readonly AnyRecord[]) => records.filter(isPrediction));
const amongMarks = oncePer((marks: readonly Mark[]) => marks.filter(({ record }) => isPrediction(record)));

function predictedMarks(sample: OpenSample): Mark[] {
  const kinds = TIMED.filter((kind) => inOpenTab(sample, kind));
  return amongMarks(sample.marks.all).filter(({ record }) => kinds.includes(record.kind));
}

function untimedPredictions(sample: OpenSample): AnyRecord[] {
  const { table } = sample;
  return UNTIMED.filter((kind) => sample.project.preferences.tab === tabOf(kind))
    .flatMap((kind) => amongRecords(table.all(kind)))
    .filter((record) => record.kind !== 'answer' || table.live('question', record.question));
}

const shapeLists = new WeakMap<readonly AnyRecord[], AnyRecord[]>();

/** In time order. */
function predictedShapes(sample: OpenSample): AnyRecord[] {
  const { table } = sample;
  if (!inOpenTab(sample, 'shape')) return [];
  const list =
    shapeLists.get(table.everything()) ??
    table.objects.tracks
      .flatMap(({ id }) => table.objects.shapesOf(id).filter(isPrediction))
      .sort((a, b) => a.time.at - b.time.at);
  shapeLists.set(table.everything(), list);
  return list;
}

/** A shape is selected when its object is, on its frame. */
function selectedIds(sample: OpenSample): Set<RecordId> {
  const shapes = pictureOf(sample)
    .selectedHere()
    .flatMap(({ key }) => key.shapes);
  return new Set([...sample.state.selection, ...shapes.map(({ id }) => id)]);
}

/** Whatever their confidence. */
export function countPredictions(sample: OpenSample): number {
  const timed = TIMED.map((kind) => (inOpenTab(sample, kind) ? amongRecords(sample.table.all(kind)).length : 0));
  return timed.reduce(
    (total, count) => total + count,
    untimedPredictions(sample).length + predictedShapes(sample).length,
  );
}

/** Those that pass the filter: first the ones about the whole sample, then the rest in time order. */
export function shownPredictions(sample: OpenSample): AnyRecord[] {
  const untimed = untimedPredictions(sample).filter((record) => sample.marks.passes(record));
  return untimed.concat(
    predictedShapes(sample).filter((shape) => sample.marks.passes(shape)),
    predictedMarks(sample).map(({ record }) => record),
  );
}

function visit(sample: OpenSample, record: AnyRecord | undefined): void {
  if (!record) return;
  sample.goTo(record.id);
  showTabOf(sample.project, record);
}

/** Goes round, so that those before the playhead are not missed. */
export function stepPredictions(sample: OpenSample, direction: 1 | -1): void {
  const shown = shownPredictions(sample);
  const selected = selectedIds(sample);
  const place = shown.findIndex(({ id }) => selected.has(id));
  const near = place < 0 ? neighbour(sample, predictedMarks(sample), direction)?.record : undefined;
  const from = place < 0 && direction < 0 ? 0 : place;
  visit(sample, near ?? shown.at((from + direction) % shown.length));
}

/** Confirms or rejects. When that was the one selected prediction, the next takes its place. */
export function settle(sample: OpenSample, verdict: 'confirm' | 'reject', records: readonly AnyRecord[]): void {
  const ids = records.map(({ id }) => id);
  const lone = ids.length === 1 && selectedIds(sample).has(ids[0] ?? '');
  const shown = lone ? shownPredictions(sample) : [];
  const place = shown.findIndex(({ id }) => id === ids[0]);
  (verdict === 'confirm' ? confirmPredictions : removeAnnotations)(sample.editor, ids);
  // At the end nothing stays selected, so that one Delete too many does not remove what was just confirmed.
  if (place >= 0) sample.select([]);
  if (place >= 0) visit(sample, shown[place + 1]);
}

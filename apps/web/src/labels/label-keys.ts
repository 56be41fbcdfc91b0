import { classificationOf, classify } from '@touchline/document';
import type { LabelId } from '@touchline/model';
import { toast } from 'sonner';
import type { Action } from '../actions/action.ts';
import { type Moment, momentOf, tag } from '../events/tagging.ts';
import type { Workspace } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

/** Under a multi-label head it toggles. Under a single-label one it only sets, so that pressing twice does no harm. */
export function chooseLabel({ editor, table, project }: OpenSample, label: LabelId): void {
  const { taxonomy } = project;
  const { head } = taxonomy.label(label);
  const multi = taxonomy.head(head)?.type === 'multi_label';
  if (!multi) project.store.setState({ workingOn: head });
  classify(editor, taxonomy, label, !multi || !classificationOf(table, taxonomy, head).labels.includes(label));
}

/** What a label's key does: it labels the sample or tags the moment, by the tab that was last chosen. */
export function applyLabel(
  sample: OpenSample,
  label: LabelId,
  range: boolean,
  moment: Moment = momentOf(sample),
): void {
  if (sample.project.preferences.classifying) chooseLabel(sample, label);
  else tag(sample, label, moment, range);
}

export function labelKeyAction({ project, sample }: Workspace, chord: string): Pick<Action, 'run'> | undefined {
  if (!sample || chord.length > 1) return undefined;
  const { labels } = project.taxonomy;
  const own = labels.find(({ key }) => key === chord);
  // A capital that is no label's own key is Shift with a label's key, which starts a range.
  const label = own ?? labels.find(({ key }) => key === chord.toLowerCase());
  const { lock } = sample;
  return (
    label && { run: () => (lock ? toast(lock.explanation, { id: 'locked' }) : applyLabel(sample, label.id, !own)) }
  );
}

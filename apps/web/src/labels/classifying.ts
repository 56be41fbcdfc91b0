import { classificationOf, classify } from '@touchline/document';
import { type HeadId, headOf, type LabelId, oncePer } from '@touchline/model';
import { toast } from 'sonner';
import type { OpenSample } from '../workspace/open-sample.ts';

/** A colleague's label that arrived less than this long ago was not yet there when I made up my mind. */
const UNSEEN_MS = 2000;

/** When a colleague last changed the sample's labels under each head, by `performance.now()`. */
const colleaguesChanges = oncePer<OpenSample, Map<HeadId, number>>(() => new Map());

export function watchClassifications(sample: OpenSample): () => void {
  const { table, project } = sample;
  return table.onChange(({ ids, local }) => {
    if (local) return;
    for (const id of ids) {
      const kind = table.get(id)?.kind;
      const head = kind === 'choice' ? headOf(id) : kind === 'marking' ? id : undefined;
      if (head !== undefined) colleaguesChanges(sample).set(project.taxonomy.head(head)?.id ?? head, performance.now());
    }
  });
}

/** Notes the heads that I label on this sample: "next unlabelled" looks for gaps under those. */
export function workOn({ project, key }: OpenSample, head: HeadId): void {
  const { workingOn } = project.store.getState();
  const others = workingOn?.sample === key ? workingOn.heads.filter((other) => other !== head) : [];
  project.store.setState({ workingOn: { sample: key, heads: [...others, head] } });
}

/** Under a multi-label head it toggles. Under a single-label one it only sets, so that pressing twice does no harm. */
export function chooseLabel(sample: OpenSample, label: LabelId): void {
  const { taxonomy } = sample.project;
  const { head, headName } = taxonomy.label(label);
  const multi = taxonomy.head(head)?.type === 'multi_label';
  const { labels } = classificationOf(sample.table, taxonomy, head);
  const removed = labels.filter((other) => (multi ? other === label : other !== label));
  workOn(sample, head);
  const changed = colleaguesChanges(sample);
  if (removed.length > 0 && performance.now() - (changed.get(head) ?? -Infinity) < UNSEEN_MS) {
    changed.delete(head);
    const names = removed.map((id) => taxonomy.label(id).name).join(', ');
    toast.warning(
      `A colleague has just labelled this sample too. ${headName}: ${names} stays, unless you choose again`,
      {
        id: 'label-keys',
      },
    );
    return;
  }
  classify(sample.editor, taxonomy, label, !multi || removed.length === 0);
}

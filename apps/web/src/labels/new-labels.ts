import { addLabel, deleteEntry, listLabel } from '@touchline/document';
import { type LabelId, oncePer, quote } from '@touchline/model';
import { toast } from 'sonner';
import type { OpenSample } from '../workspace/open-sample.ts';

/** The labels that I added in order to use them in a sample, and whether an undo has withdrawn each. */
const addedFor = oncePer<OpenSample, Map<LabelId, 'listed' | 'withdrawn'>>(() => new Map());

export function addLabelFor(sample: OpenSample, head: string, name: string): LabelId {
  const id = addLabel(sample.project.document.editor, head, name);
  addedFor(sample).set(id, 'listed');
  return id;
}

function usesLabel({ table }: OpenSample, id: LabelId): boolean {
  const holds = ({ label }: { label?: LabelId }): boolean => label === id;
  return table.all('event').some(holds) || table.all('marking').some(holds) || table.live('choice', id) !== undefined;
}

async function isUsedElsewhere({ project, key }: OpenSample, id: LabelId): Promise<boolean> {
  const { headName: head, name: label } = project.taxonomy.label(id);
  const { samples } = await project.api.samples(project.name, { head, label, limit: 2 });
  return samples.some((other) => other.key !== key);
}

/**
 * The taxonomy is another document than the sample, with an undo of its own. After the sample's undo or redo, this
 * withdraws a label whose first use was undone, or lists it again. One that a colleague has since used stays.
 */
export async function followUndo(sample: OpenSample): Promise<void> {
  const { editor, table } = sample.project.document;
  const added = addedFor(sample);
  for (const [id, state] of added) {
    if (state === 'withdrawn' && usesLabel(sample, id)) {
      listLabel(editor, id);
      added.set(id, 'listed');
    }
    if (state === 'withdrawn' || usesLabel(sample, id)) continue;
    const name = quote(sample.project.taxonomy.label(id).name);
    const elsewhere = await isUsedElsewhere(sample, id).catch(() => undefined);
    const label = table.live('label', id);
    if (!label || usesLabel(sample, id)) continue;
    if (elsewhere === false) {
      deleteEntry(editor, label);
      added.set(id, 'withdrawn');
      toast(`The new label ${name} is removed too`, { id: 'new-label' });
    } else {
      added.delete(id);
      const reason = elsewhere ? 'another sample uses it' : 'the server cannot say now whether others use it';
      toast(`The new label ${name} stays, because ${reason}`, { id: 'new-label' });
    }
  }
}

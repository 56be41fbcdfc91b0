import type { SampleFilter, Taxonomy } from '@touchline/model';

/** What the list is narrowed to. Heads and labels go by id, so that a filter outlives a rename. */
export interface ListChoice extends Pick<SampleFilter, 'status' | 'stage' | 'assignee' | 'editor'> {
  label?: string;
  /** Lists those that nobody has classified under this head. */
  head?: string;
}

export function filterOf({ label, head, ...plain }: ListChoice, taxonomy: Taxonomy): SampleFilter {
  if (head !== undefined) return { ...plain, status: 'unlabelled', head: taxonomy.headName(head) };
  const view = label === undefined ? undefined : taxonomy.label(label);
  return { ...plain, head: view?.headName, label: view?.name };
}

/** What an address may ask for. */
export function choiceOf({ stage, assignee, editor, head, label }: SampleFilter, taxonomy: Taxonomy): ListChoice {
  return {
    stage,
    assignee,
    editor,
    label: head === undefined || label === undefined ? undefined : taxonomy.labelId(head, label),
  };
}

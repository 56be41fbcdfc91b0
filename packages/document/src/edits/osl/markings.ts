import { type HeadId, isPrediction, type Marking, parseWith, quote, type Taxonomy, UserError } from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../../editor.ts';
import { classificationOf, classify, classifyAsNone, clearClassification } from '../markings.ts';
import { attributeChanges, Confidence, confidenceChange, Name, type Value } from './values.ts';

const MarkingValue = z.looseObject({
  head: Name.optional(),
  label: Name.optional(),
  labels: z.array(Name).optional(),
  confidence_score: Confidence,
});

function choose(editor: Editor, taxonomy: Taxonomy, head: HeadId, value: Value): void {
  const { label, labels } = parseWith(MarkingValue, value);
  const name = taxonomy.headName(head);
  const multi = taxonomy.head(head)?.type === 'multi_label';
  const chosen = multi ? labels : label === undefined ? undefined : [label];
  if (chosen === undefined || (label !== undefined && labels !== undefined)) {
    const wanted = multi ? 'is a multi_label head; give a list as "labels"' : 'takes one label; give it as "label"';
    throw new UserError('invalid', `${quote(name)} ${wanted}`);
  }
  if (multi) classifyAsNone(editor, taxonomy, head);
  for (const one of chosen) classify(editor, taxonomy, taxonomy.labelId(name, one));
}

/** Classifies the sample under a head, in place of how it was. A prediction never replaces what a person chose. */
export function startOslMarking(editor: Editor, taxonomy: Taxonomy, value: Value): HeadId {
  const { head: name, confidence_score } = parseWith(MarkingValue.required({ head: true }), value);
  const head = taxonomy.headId(name);
  const { marking } = classificationOf(editor.table, taxonomy, head);
  if (marking && !isPrediction(marking) && typeof confidence_score === 'number') {
    throw new UserError('conflict', `The sample has a confirmed label under ${quote(name)}; remove that first`);
  }
  clearClassification(editor, taxonomy, head);
  choose(editor, taxonomy, head, value);
  return head;
}

export function changeOslMarking(editor: Editor, taxonomy: Taxonomy, marking: Marking, value: Value): void {
  const { head: name, label, labels, confidence_score } = parseWith(MarkingValue, value);
  const head = taxonomy.head(marking.id)?.id ?? marking.id;
  if (name !== undefined && taxonomy.headId(name) !== head) {
    throw new UserError('invalid', `head: cannot be changed; remove this, and add one under ${quote(name)}`);
  }
  if (label !== undefined || labels !== undefined) choose(editor, taxonomy, head, value);
  const now = classificationOf(editor.table, taxonomy, head).marking ?? marking;
  editor.apply('Edit', [
    // Choosing confirms, as it should for a person. A script says so itself.
    ...confidenceChange(now, confidence_score === undefined ? marking.confidence : confidence_score),
    ...attributeChanges(now, value, MarkingValue),
  ]);
}

import {
  type Choice,
  firstName,
  groupBy,
  type HeadId,
  isPrediction,
  type Marking,
  type Taxonomy,
} from '@touchline/model';
import { type JsonObject, setBeside } from '../json/value.ts';
import { Entry, spelled } from './entry.ts';
import type { SampleWriter } from './sample-writer.ts';

/** Labels that a merge or a rename has made one are written once. Twins that came in the file both stay. */
function distinct(choices: readonly Choice[], taxonomy: Taxonomy): readonly Choice[] {
  if (choices.length < 2) return choices;
  const changed = ({ id }: Choice): boolean => taxonomy.label(id).merged || taxonomy.label(id).name !== firstName(id);
  const byName = groupBy(choices, ({ id }) => taxonomy.label(id).name);
  return choices.filter((choice) => {
    const namesakes = byName.get(taxonomy.label(choice.id).name) ?? [];
    return namesakes[0] === choice || !namesakes.some(changed);
  });
}

export function writeMarkings(writer: SampleWriter): JsonObject {
  const { taxonomy } = writer;
  const choices = groupBy(writer.all('choice'), ({ id }) => taxonomy.label(id).head);
  const markings = groupBy(writer.all('marking'), ({ id }) => taxonomy.head(id)?.id ?? id);
  const nameOf = ({ label }: Marking): string | undefined => label && taxonomy.label(label).name;
  const written: JsonObject = new Map();
  const write = (head: HeadId, marking: Marking): void => {
    const chosen = distinct(choices.get(head) ?? [], taxonomy);
    choices.delete(head);
    const entry = new Entry(marking).put('label', nameOf(marking));
    const names = chosen.map((choice) => spelled(choice, 'name', taxonomy.label(choice.id).name));
    if (marking.multi || names.length > 0) entry.put('labels', names);
    setBeside(written, taxonomy.headName(head), writer.finish('labels', marking, entry));
  };
  // Merged heads leave a sample with several markings under one. Those that agree are one; any other stands beside it.
  for (const [head, own] of markings) {
    const rank = (marking: Marking): number => Number(isPrediction(marking)) * 2 + Number(marking.id !== head);
    const ranked = own.toSorted((a, b) => rank(a) - rank(b));
    for (const [first] of groupBy(ranked, (marking) => marking.raw ?? nameOf(marking)).values()) {
      if (first) write(head, first);
    }
  }
  // A label chosen while a colleague cleared its head still counts.
  for (const id of [...choices.keys()]) write(id, { kind: 'marking', id, order: 0 });
  return written;
}

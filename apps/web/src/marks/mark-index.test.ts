import {
  addEvent,
  addLabel,
  Editor,
  loadTable,
  mergeEntries,
  relabelAll,
  removeAnnotations,
  retimeAll,
  seedUpdate,
  taxonomyOfTable,
} from '@touchline/document';
import { Taxonomy } from '@touchline/model';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Filter, NO_FILTER } from './filter.ts';
import { MarkIndex } from './mark-index.ts';

const LABELS = ['@action:Pass', '@action:Shot', '@phase:Attack'];
const taxonomy = new Taxonomy([]);

const step = fc.record({
  action: fc.constantFrom('tag', 'tag', 'move', 'relabel', 'delete', 'undo'),
  pick: fc.nat(),
  label: fc.constantFrom(...LABELS),
  at: fc.nat(8),
  length: fc.option(fc.nat(4), { nil: undefined }),
  confidence: fc.constantFrom(undefined, 0.2, 0.9),
});

test('marks kept up edit by edit equal marks made afresh', () => {
  const filters: Filter[] = [NO_FILTER, { ...NO_FILTER, text: 'action', confidence: 0.5 }];
  const contents = (index: MarkIndex): unknown => [index.all, [...LABELS, '@action'].map((lane) => index.run(lane))];
  const property = fc.property(fc.array(step, { maxLength: 40 }), fc.constantFrom(...filters), (steps, filter) => {
    const editor = new Editor(loadTable([seedUpdate([])]));
    const kept = new MarkIndex(editor.table);
    kept.update(taxonomy, filter);
    editor.table.onChange(({ ids }) => kept.update(taxonomy, filter, ids));
    for (const { action, pick, label, at, length, confidence } of steps) {
      const events = editor.table.all('event');
      const record = events[pick % events.length];
      const time = { at, end: length === undefined ? undefined : at + length };
      if (action === 'undo') editor.undo();
      else if (action === 'tag' || !record) addEvent(editor, { label, time, confidence });
      else if (action === 'move') retimeAll(editor, 'Move', [{ record, time }]);
      else if (action === 'relabel') relabelAll(editor, [record], label);
      else removeAnnotations(editor, [record.id]);
    }
    const fresh = new MarkIndex(editor.table);
    fresh.update(taxonomy, filter);
    expect(contents(kept)).toEqual(contents(fresh));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a filter on a label that a colleague merges away shows the label that it went into', () => {
  const project = new Editor(loadTable([seedUpdate([])]));
  const [pass, cross] = [addLabel(project, 'action', 'Pass'), addLabel(project, 'action', 'Cross')];
  const editor = new Editor(loadTable([seedUpdate([])]));
  const id = addEvent(editor, { label: cross, time: { at: 0 } });
  mergeEntries(project, project.table.live('label', cross), project.table.live('label', pass));
  const marks = new MarkIndex(editor.table);
  marks.update(taxonomyOfTable(project.table), { ...NO_FILTER, labels: new Set([cross]) });
  expect(marks.all.map((mark) => mark.id)).toEqual([id]);
});

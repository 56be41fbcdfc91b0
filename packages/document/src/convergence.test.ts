import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { removeAnnotations } from './edits/annotations.ts';
import { classify } from './edits/markings.ts';
import { updateOslEvent } from './edits/osl-events.ts';
import { listLabel } from './edits/taxonomy.ts';
import { remove, update } from './operations.ts';
import { type Replica, TestRoom } from './room.fixture.ts';
import { compact, loadTable, sampleRecords } from './seed.ts';

const pick = <T>(items: readonly T[], n: number): T => items[n % items.length];
const LABELS = ['pass', 'shot', 'foul', 'unlisted'];

function onEvent(edit: (person: Replica, id: string, n: number) => void) {
  return (person: Replica, n: number) => {
    const event = pick(person.sample.table.all('event'), n);
    if (event) edit(person, event.id, n);
  };
}
const patch = (fields: (n: number) => object) =>
  onEvent((person, id, n) => updateOslEvent(person.sample, person.taxonomy, id, fields(n)));

const SAMPLE_EDITS = {
  tag: (person: Replica, n: number) => person.tag(pick(LABELS, n), (n % 5) * 40),
  move: patch((n) => ({ position_ms: (n % 7) * 40 })),
  stretch: patch((n) => ({ position_ms: n, end_ms: n * 2 })),
  relabel: patch((n) => ({ label: pick(LABELS, n) })),
  attribute: patch((n) => ({ [pick(['team', 'player', '1'], n)]: n % 4 === 0 ? undefined : n })),
  remove: onEvent((person, id) => removeAnnotations(person.sample, [id])),
  classify: (person: Replica, n: number) =>
    classify(
      person.sample,
      person.taxonomy,
      pick(['@action:pass', '@action:shot', '@style:left', '@style:header'], n),
      n % 3 > 0,
    ),
  type: (person: Replica, n: number) => {
    const { id, text } = person.sample.table.all('caption')[0];
    const characters = [...text];
    characters.splice(n % (characters.length + 1), n % 3, pick(['a', '⚽', '🥅', ''], n));
    person.sample.setText(id, characters.join(''));
  },
};

const EDITS = {
  ...SAMPLE_EDITS,
  undo: (person: Replica) => person.sample.undo(),
  redo: (person: Replica) => person.sample.redo(),
  trim: (person: Replica, n: number) =>
    person.sample.apply('Trim', [update(person.sample.table.all('input')[0], { trimStart: n })]),
  rename: (person: Replica, n: number) =>
    person.project.apply('Rename', [update(person.project.table.get('@action:pass'), { name: `pass ${n}` })]),
  unlist: (person: Replica) => person.project.apply('Delete', [remove(person.project.table.get('@action:shot'))]),
  list: (person: Replica, n: number) => listLabel(person.project, `@action:${pick(LABELS, n)}`),
  undoTaxonomy: (person: Replica) => person.project.undo(),
};

const steps = (names: string[], people: number) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(people - 1), fc.nat(1000)), { maxLength: 80, size: 'max' });

test('replicas that edit, undo and are cut off at random converge, and export the same bytes', async () => {
  // Whoever has no `connect` for a while is partitioned for that while.
  await fc.assert(
    fc.property(steps([...Object.keys(EDITS), 'undo', 'connect', 'connect', 'connect', 'connect'], 4), (script) => {
      const room = new TestRoom();
      const people = [room.join(), room.join(), room.join(), room.join()];
      for (const [name, who, n] of script) {
        if (name === 'connect') room.connect(people[who]);
        else EDITS[name](people[who], n);
      }
      room.settle();
      for (const person of people) expect(person.export()).toBe(room.server.export());
      // A table that followed every change equals one that is loaded afresh.
      const reloaded = loadTable([compact([Y.encodeStateAsUpdate(room.server.sample.table.doc)])]);
      expect(new Set(sampleRecords(reloaded))).toEqual(new Set(sampleRecords(people[0].sample.table)));
      for (const { sample } of people) expect(sample.table.all('event')).toEqual(reloaded.all('event'));
    }),
    { seed: 20_261_221, numRuns: 200 },
  );
});

test('undoing all my edits leaves exactly a colleague’s, and redoing them brings mine back', async () => {
  await fc.assert(
    fc.property(steps([...Object.keys(SAMPLE_EDITS), 'colleague'], 1), (script) => {
      const [room, without] = [new TestRoom(), new TestRoom()];
      const [me, colleague, alone] = [room.join(), room.join(), without.join()];
      const theirs: [string, number][] = [];
      for (const [name, , n] of script) {
        if (name === 'colleague') theirs.push(['pass', 50_000 + n]);
        else SAMPLE_EDITS[name](me, n);
      }
      for (const [label, at] of theirs) for (const person of [colleague, alone]) person.tag(label, at);
      room.settle();
      const together = me.export();
      while (me.sample.undo());
      room.settle();
      expect(colleague.export()).toBe(alone.export());
      while (me.sample.redo());
      room.settle();
      expect(colleague.export()).toBe(together);
    }),
    { seed: 20_261_221, numRuns: 100 },
  );
});

import { DEFAULT_LIMITS } from '@touchline/model';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { removeAnnotations } from './edits/annotations.ts';
import { updateOslEvent } from './edits/osl-events.ts';
import { addLabel } from './edits/taxonomy.ts';
import { UpdateGuard } from './guard.ts';
import type { Roots } from './layout.ts';
import { update } from './operations.ts';
import { MATCH, Replica, TestRoom } from './room.fixture.ts';
import { compact, loadDocument, seedUpdate } from './seed.ts';

function updatesOf(person: Replica, edit: () => void): Uint8Array[] {
  const updates: Uint8Array[] = [];
  person.sample.table.doc.on('update', (one) => updates.push(one));
  edit();
  return updates;
}

test('each role may change what is its own, and no more', () => {
  const attempt = (role, edit: (person: Replica) => void) => () => {
    const room = new TestRoom();
    const person = room.join();
    edit(person);
    room.connect(person, role);
  };
  const tag = (person: Replica) => person.tag('pass', 1);
  const relink = ({ sample }: Replica) =>
    sample.apply('Relink', [update(sample.table.all('input')[0], { path: 'other.mp4' })]);
  const disguise = ({ sample }: Replica) =>
    sample.table.roots.records.set(sample.table.all('input')[0].id, '{"kind":"event","order":0}');
  expect(attempt('viewer', () => {})).not.toThrow();
  expect(attempt('viewer', tag)).toThrow('The viewer role may not edit annotations');
  expect(attempt('annotator', tag)).not.toThrow();
  expect(attempt('reviewer', relink)).toThrow('ask a manager for the manager role');
  expect(attempt('annotator', disguise)).toThrow('cannot change its kind');
  expect(attempt('reviewer', (person) => addLabel(person.project, 'action', 'goal'))).toThrow('the taxonomy');
  expect(attempt('manager', relink)).not.toThrow();
});

const deep = JSON.stringify(`${'['.repeat(5000)}${']'.repeat(5000)}`);

test.each<[string, (roots: Roots, ids: { event: string; caption: string }, doc: Y.Doc) => unknown, RegExp]>([
  ['a value that is not text', ({ records }) => records.set('x', { kind: 'event' }), /other than JSON text/],
  ['text that is not JSON', ({ records }) => records.set('x', '{'), /must be JSON text/],
  ['an unknown kind', ({ records }) => records.set('x', '{"kind":"constructor","order":0}'), /no known kind/],
  [
    'a label inside a sample',
    ({ records }) => records.set('@a', '{"kind":"head","order":0,"name":"a"}'),
    /holds no head/,
  ],
  ['a time that is no number', ({ changes }, { event }) => changes.set(`${event}/time`, '{"at":"soon"}'), /time\.at/],
  ['a change of kind', ({ changes }, { event }) => changes.set(`${event}/kind`, '"input"'), /no such field/],
  ['a change to nothing', ({ changes }) => changes.set('nothing/deleted', 'true'), /no record "nothing"/],
  [
    'an attribute that would break exports',
    ({ changes }, { event }) => changes.set(`${event}/extra:"a"`, '"-NaN"'),
    /not JSON text/,
  ],
  [
    'an attribute nested without end',
    ({ changes }, { event }) => changes.set(`${event}/extra:"a"`, deep),
    /not JSON text/,
  ],
  ['a record taken out', ({ records }, { event }) => records.delete(event), /cannot be removed/],
  ['another root', (_roots, _ids, doc) => doc.getMap('other').set('a', 'b'), /Only records/],
  ['prose on an event', ({ texts }, { event }) => texts.set(event, new Y.Text('a')), /not allowed/],
  [
    'formatted prose',
    ({ texts }, { caption }) => texts.get(caption).format(0, 1, { bold: true }),
    /other than JSON text/,
  ],
  [
    'prose over the limit',
    ({ texts }, { caption }) => texts.get(caption).insert(0, 'é'.repeat(40_000)),
    /--max-text-bytes/,
  ],
])('%s is refused, and the next person is served', (_name, damage, message) => {
  const room = new TestRoom();
  const [mallory, ana] = [room.join(), room.join()];
  const { table } = mallory.sample;
  const raw = loadDocument([Y.encodeStateAsUpdate(table.doc)]);
  const roots = { records: raw.getMap('records'), changes: raw.getMap('changes'), texts: raw.getMap('texts') };
  damage(roots, { event: table.all('event')[0].id, caption: table.all('caption')[0].id }, raw);
  const verdict = room.guards.sample.check(Y.encodeStateAsUpdate(raw), { role: 'manager' });
  expect(verdict.outcome === 'refused' && verdict.error.message).toMatch(message);
  ana.tag('pass', 1);
  room.connect(ana);
  expect(room.server.export()).toBe(ana.export());
});

test('a sample cannot grow past the limit, but can still be edited there', () => {
  const room = new TestRoom(MATCH, { ...DEFAULT_LIMITS, annotations: 5 });
  const ana = room.join();
  const id = ana.tag('pass', 1);
  room.connect(ana);
  removeAnnotations(ana.sample, [id]);
  room.connect(ana);
  ana.tag('pass', 2);
  expect(() => room.connect(ana)).toThrow('--max-annotations');
});

test('after a dropped update, the next one is held back whole, its deletions too', () => {
  const room = new TestRoom();
  const ana = room.join();
  const { id } = ana.sample.table.all('caption')[0];
  const [, second] = updatesOf(ana, () => {
    ana.tag('pass', 1);
    ana.sample.setText(id, 'No goal.');
  });
  expect(room.guards.sample.check(second, { role: 'annotator' })).toEqual({ outcome: 'gap' });
  expect(room.server.osl().captions[0].text).toBe('A goal.');
  room.connect(ana);
  expect(room.server.export()).toBe(ana.export());
});

test('an update that is held back from the document still counts after a refusal', () => {
  const room = new TestRoom();
  const ana = room.join();
  const guard = room.guards.sample;
  const [first, second, third] = updatesOf(ana, () => [1, 2, 3].map((at) => ana.tag('pass', at)));
  guard.hold(guard.check(first, { role: 'annotator' }).update);
  Y.applyUpdate(room.server.sample.table.doc, guard.check(second, { role: 'annotator' }).update);
  expect(guard.check(third, { role: 'viewer' }).outcome).toBe('refused');
  expect(guard.check(third, { role: 'annotator' }).outcome).toBe('accepted');
});

test('of 2,000 updates with a damaged byte, each is turned away or leaves a document that reloads and exports', async () => {
  const room = new TestRoom();
  const ana = room.join();
  const { table } = ana.sample;
  const [event, caption] = [table.all('event')[0].id, table.all('caption')[0].id];
  const edit = (n: number) => {
    updateOslEvent(ana.sample, ana.taxonomy, event, { position_ms: n });
    ana.sample.setText(caption, `A ${n} goal`);
  };
  edit(1);
  const [base, before] = [Y.encodeStateAsUpdate(table.doc), Y.encodeStateVector(table.doc)];
  edit(22);
  const sound = Y.encodeStateAsUpdate(table.doc, before);
  const project = seedUpdate([]);
  const outcomes = new Set<string>();
  await fc.assert(
    fc.property(fc.nat(sound.length - 1), fc.oneof(fc.nat(8), fc.nat(255)), (index, byte) => {
      const doc = loadDocument([base]);
      const verdict = new UpdateGuard(doc, 'sample', DEFAULT_LIMITS).check(sound.with(index, byte), {
        role: 'annotator',
      });
      outcomes.add(verdict.outcome);
      if (verdict.outcome !== 'accepted') return;
      Y.applyUpdate(doc, verdict.update);
      const live = new Replica(9, [project, Y.encodeStateAsUpdate(doc)]);
      expect(new Replica(9, [project, compact([base, verdict.update])]).osl()).toEqual(live.osl());
    }),
    { seed: 20_261_221, numRuns: 2000 },
  );
  expect([...outcomes]).toEqual(expect.arrayContaining(['accepted', 'gap', 'refused']));
});

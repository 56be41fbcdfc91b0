import type { Head, Label } from '@touchline/model';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MATCH, type Replica, TestRoom } from '../room.fixture.ts';
import { setField } from './fields.ts';
import { addInput, makePrimary, setInputField } from './inputs.ts';
import { classify } from './markings.ts';
import { addLabel } from './taxonomy.ts';
import {
  addHead,
  deleteEntry,
  mergeEntries,
  moveEntry,
  renameEntry,
  separateEntry,
  setLabelColor,
} from './taxonomy-changes.ts';

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('It is not there');
  return value;
}

const head = (person: Replica, name: string): Head => found(person.taxonomy.heads.find((one) => one.name === name));
const label = (person: Replica, headName: string, name: string): Label =>
  found(person.taxonomy.labelsOf(head(person, headName).id).find((one) => one.name === name));
const merge = (person: Replica, headName: string, from: string, into: string): void =>
  mergeEntries(person.project, label(person, headName, from), label(person, headName, into));
const file = (person: Replica): typeof MATCH => JSON.parse(person.export());
const tagged = (person: Replica): string[] => found(file(person).data[0]).events.map((event) => event.label);

function pair(dataset: unknown = MATCH): [TestRoom, Replica, Replica] {
  const room = new TestRoom(dataset);
  return [room, room.join(), room.join()];
}

test('a merge takes in what a colleague tagged meanwhile, and undo parts the labels again', () => {
  const [room, ana, ben] = pair();
  merge(ana, 'action', 'foul', 'shot');
  ben.tag('foul', 100);
  room.settle();
  expect([tagged(ben), file(ben).labels.action.labels]).toEqual([
    ['shot', 'shot'],
    ['pass', 'shot'],
  ]);
  ana.project.undo();
  room.settle();
  expect([tagged(ben), file(ben).labels.action.labels]).toEqual([['foul', 'foul'], MATCH.labels.action.labels]);
});

test('two labels merged into each other at once become one, which can be merged again', () => {
  const [room, ana, ben] = pair();
  ana.tag('shot', 100);
  merge(ana, 'action', 'foul', 'shot');
  merge(ben, 'action', 'shot', 'foul');
  room.settle();
  expect(ana.export()).toBe(ben.export());
  expect([tagged(ana), file(ana).labels.action.labels]).toEqual([
    ['foul', 'foul'],
    ['pass', 'foul'],
  ]);
  merge(ben, 'action', 'foul', 'pass');
  expect(tagged(ben)).toEqual(['pass', 'pass']);
});

test('merged labels are written once in a marking, and twins from the file both stay', () => {
  const marked = (labels: string[]): unknown => ({ ...MATCH, data: [{ id: 'match', labels: { style: { labels } } }] });
  const [, ana] = pair(marked(['left', 'header']));
  merge(ana, 'style', 'left', 'header');
  expect(ana.osl().labels).toEqual({ style: { labels: ['header'] } });
  classify(ana.sample, ana.taxonomy, label(ana, 'style', 'header').id, false);
  expect(ana.osl().labels).toEqual({ style: { labels: [] } });
  expect(pair(marked(['left', 'left']))[1].osl().labels).toEqual({ style: { labels: ['left', 'left'] } });
});

test('the name of a merged label can be used again, for a label of its own', () => {
  const [, ana] = pair();
  merge(ana, 'action', 'foul', 'shot');
  addLabel(ana.project, 'action', 'foul');
  ana.tag('foul', 100);
  expect([tagged(ana), file(ana).labels.action.labels]).toEqual([
    ['foul', 'shot'],
    ['pass', 'shot', 'foul'],
  ]);
});

test('merged heads pool their labels, and a sample that they disagree on loses neither', () => {
  const labels = { ...MATCH.labels, play: { type: 'single_label', labels: ['shot', 'save'] } };
  const merged = (play: string): Replica => {
    const events = [{ head: 'play', label: 'save', position_ms: 5 }];
    const [, ana] = pair({ labels, data: [{ labels: { play: { label: play }, action: { label: 'shot' } }, events }] });
    expect(() => mergeEntries(ana.project, head(ana, 'style'), head(ana, 'action'))).toThrow('differ in type');
    mergeEntries(ana.project, head(ana, 'play'), head(ana, 'action'));
    return ana;
  };
  expect(merged('shot').osl().labels).toEqual({ action: { label: 'shot' } });
  const parted = merged('shot');
  separateEntry(parted.project, found(parted.project.table.live('head', '@play')));
  expect([file(parted).labels, parted.osl().labels]).toEqual([
    labels,
    { play: { label: 'shot' }, action: { label: 'shot' } },
  ]);
  const ana = merged('save');
  expect(Object.keys(file(ana).labels)).toEqual(['action', 'style']);
  expect(file(ana).labels.action.labels).toEqual(['pass', 'shot', 'foul', 'save']);
  expect(ana.osl().events).toEqual([{ head: 'action', label: 'save', position_ms: 5 }]);
  expect(ana.osl().labels).toEqual({ action: { label: 'shot' }, action__2: { label: 'save' } });
  classify(ana.sample, ana.taxonomy, label(ana, 'action', 'save').id);
  expect(ana.osl().labels).toEqual({ action: { label: 'save' } });
});

test('a label moves between two that were added at once', () => {
  const [room, ana, ben] = pair();
  addLabel(ana.project, 'style', 'volley');
  addLabel(ben.project, 'style', 'chip');
  room.settle();
  moveEntry(ana.project, label(ana, 'style', 'left'), 2);
  moveEntry(ana.project, head(ana, 'style'), 0);
  expect(Object.entries(file(ana).labels)[0]).toMatchObject([
    'style',
    { labels: ['header', 'chip', 'left', 'volley'] },
  ]);
});

test('a deleted head keeps its annotations and comes back by name; clashes and bad values are refused', () => {
  const [, ana] = pair();
  expect(() => renameEntry(ana.project, label(ana, 'action', 'foul'), ' shot ')).toThrow('merge the two');
  expect(() => setLabelColor(ana.project, label(ana, 'action', 'foul'), 'red')).toThrow('not a colour');
  expect(() => addHead(ana.project, 'style')).toThrow('already a head');
  deleteEntry(ana.project, head(ana, 'action'));
  expect([tagged(ana), Object.keys(file(ana).labels)]).toEqual([['foul'], ['style']]);
  addHead(ana.project, 'action');
  expect(file(ana).labels).toEqual(MATCH.labels);
});

test('whatever two people merge, rename and move apart, every event keeps a listed label', async () => {
  const step = fc.tuple(fc.nat(1), fc.constantFrom('merge', 'rename', 'move', 'undo', 'meet'), fc.nat(), fc.nat());
  const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    const [room, ana, ben] = pair();
    ana.tag('pass', 1);
    ben.tag('shot', 2);
    for (const [n, [who, what, a, b]] of steps.entries()) {
      const person = who === 0 ? ana : ben;
      const labels = person.taxonomy.labelsOf('@action');
      const [one, other] = [found(labels[a % labels.length]), found(labels[b % labels.length])];
      if (what === 'merge' && one !== other) mergeEntries(person.project, one, other);
      if (what === 'rename') renameEntry(person.project, one, `name ${n}`);
      if (what === 'move') moveEntry(person.project, one, b % labels.length);
      if (what === 'undo') person.project.undo();
      if (what === 'meet') room.settle();
    }
    room.settle();
    expect(ana.export()).toBe(ben.export());
    expect(tagged(ana).filter((name) => file(ana).labels.action.labels.includes(name))).toHaveLength(3);
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
});

test('inputs are edited from text, and an unreadable value gives way to a good one', () => {
  const [, ana] = pair({ data: [{ id: 'match', inputs: [{ path: 'a.mp4', fps: 'fast', end_ms: 900 }] }] });
  const input = (id: string): Parameters<typeof makePrimary>[1] => found(ana.sample.table.live('input', id));
  const first = found(ana.sample.table.all('input')[0]).id;
  setInputField(ana.sample, input(first), 'fps', '29.97');
  makePrimary(ana.sample, input(addInput(ana.sample, 'stills\\b.PNG')));
  expect(() => setInputField(ana.sample, input(first), 'start_ms', '900')).toThrow('would end at 900');
  expect(() => setInputField(ana.sample, input(first), 'UTC_time_start', 'noon')).toThrow('not an instant');
  expect(() => setField(ana.sample, input(first), 'path', '"x"')).toThrow('writes itself');
  expect(ana.osl().inputs).toEqual([
    { type: 'image', path: 'stills/b.PNG' },
    { type: 'video', path: 'a.mp4', fps: 29.97, end_ms: 900 },
  ]);
});

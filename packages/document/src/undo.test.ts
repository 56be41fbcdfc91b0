import { fillPolygon, maskArea } from '@touchline/geometry';
import { attributesOf, Categories, figureOf, strokeOf } from '@touchline/model';
import { describe, expect, test } from 'vitest';
import { removeAnnotations } from './edits/annotations.ts';
import { addCaption } from './edits/captions.ts';
import { classify } from './edits/markings.ts';
import { addLink, setImageAttribute, setObjectAttribute } from './edits/object-attributes.ts';
import { updateOslEvent } from './edits/osl-events.ts';
import { addAnswer, askQuestion } from './edits/questions.ts';
import { paint, setOutlines } from './edits/shapes.ts';
import { splitTrack } from './edits/split-merge.ts';
import { addLabel } from './edits/taxonomy.ts';
import { addObject, setCategory } from './edits/tracks.ts';
import { type Replica, TestRoom } from './room.fixture.ts';

const categories = new Categories([]);
const frame = (n) => ({ at: n * 40, until: n * 40 + 40 });
const corners = (from, to) => [
  [from, 0],
  [to, 0],
  [to, 1],
  [from, 1],
];
const box = (x) => ({ type: 'box', points: [corners(x, x + 9)[0], corners(x, x + 9)[2]] });
const band = (from, to) => strokeOf(fillPolygon(corners(from, to), { width: 100, height: 1 }));
const draw = ({ sample }: Replica, geometry) =>
  addObject(sample, { category: categories.get(1), frame: frame(1), geometry });
const relabel = ({ sample, taxonomy }: Replica, id) => updateOslEvent(sample, taxonomy, id, { label: 'shot' });
const onFrame = ({ sample }: Replica, n) => sample.table.objects.on(frame(n));
const objects = (person: Replica) => person.osl().touchline?.objects;

/** Ana makes something, Ben works on it, and Ana undoes her step. */
const CASES = {
  'a relabelled event': {
    make: (ana) => ana.tag('pass', 100),
    build: relabel,
    left: (person) => person.osl().events.map(({ label }) => label),
    expected: ['shot', 'foul'],
  },
  'a sentence in an empty caption': {
    make: (ana) => addCaption(ana.sample, { lang: 'en' }),
    build: (ben, id) => ben.sample.setText(id, 'Offside.'),
    left: (person) => person.osl().captions.map(({ text }) => text),
    expected: ['A goal.', 'Offside.'],
  },
  'strokes in a mask': {
    make: (ana) => draw(ana, band(0, 10)),
    build: (ben, id) => paint(ben.sample, frame(1), new Map([[id, band(50, 80)]])),
    left: (person) => onFrame(person, 1).map((seen) => maskArea(figureOf(seen).mask)),
    expected: [30],
  },
  'keyframes in a track': {
    make: (ana) => draw(ana, box(10)),
    build: (ben, id) => setOutlines(ben.sample, frame(5), new Map([[id, box(50)]])),
    left: (person) => objects(person)?.tracks[0].shapes.map(({ position_ms }) => position_ms),
    expected: [200],
  },
  'a value stored on the stroke': {
    make: (ana) => draw(ana, band(0, 10)),
    build: (ben, id) => setObjectAttribute(ben.sample, id, frame(1), { name: 'wet', is_track_level: false }, 'true'),
    left: (person) => onFrame(person, 1).map(attributesOf),
    expected: [[['wet', 'true']]],
  },
  'another category for an object': {
    make: (ana) => draw(ana, box(10)),
    build: (ben, id) => setCategory(ben.sample, [id], 2),
    left: (person) => onFrame(person, 1).map(({ track }) => track.category),
    expected: [2],
  },
  'a link to an object': {
    make: (ana) => draw(ana, box(10)),
    build: (ben, id) => addLink(ben.sample, categories, draw(ben, box(50)), id),
    left: (person) => [onFrame(person, 1).length, objects(person).links?.length],
    expected: [2, 1],
  },
  'an answer to a question': {
    make: (ana) => ana.sample.table.get(askQuestion(ana.sample, 'Why?')).question,
    build: (ben, id) => ben.sample.setText(addAnswer(ben.sample, id), 'Handball.'),
    left: (person) => person.osl().answers,
    expected: [{ question: 'Why?', answers: ['Handball.'] }],
  },
};

describe.each(Object.entries(CASES))('undoing a creation keeps %s', (_, { make, build, left, expected }) => {
  test.each(['has arrived', 'reaches the server after the undo', 'reached the server before the undo'])(
    'that %s, and says so',
    (when) => {
      const room = new TestRoom();
      const [ana, ben] = [room.join(), room.join()];
      const told = [];
      ana.sample.onKept((title) => told.push(title));
      const id = make(ana);
      room.settle();
      build(ben, id);
      if (when === 'has arrived') room.settle();
      if (when === 'reached the server before the undo') room.connect(ben);
      const { title, overwritten } = ana.sample.undo();
      room.settle();
      for (const person of [ana, ben, room.server]) expect(left(person)).toEqual(expected);
      if (when === 'has arrived') expect(overwritten).toContain(id);
      else expect(told).toEqual([title]);
    },
  );
});

function pair() {
  const room = new TestRoom();
  return { room, ana: room.join(), ben: room.join() };
}

test('redo brings back my part beside theirs, and a second undo still spares theirs', () => {
  const { room, ana, ben } = pair();
  const { make, build, left } = CASES['strokes in a mask'];
  const id = make(ana);
  room.settle();
  build(ben, id);
  room.settle();
  const areas = ['undo', 'redo', 'undo'].map((direction) => {
    ana.sample[direction]();
    room.settle();
    return left(ben);
  });
  expect(areas).toEqual([[30], [40], [30]]);
});

test('redoing a deletion spares what a colleague has added since it was undone', () => {
  const { room, ana, ben } = pair();
  const id = draw(ben, box(10));
  room.settle();
  removeAnnotations(ana.sample, [id]);
  ana.sample.undo();
  expect(ana.sample.redo()).toMatchObject({ ids: [id], overwritten: [] });
  ana.sample.undo();
  setOutlines(ben.sample, frame(5), new Map([[id, box(50)]]));
  room.settle();
  expect(ana.sample.redo()).toMatchObject({ ids: [], overwritten: [id] });
});

test('what a colleague took back, and a new number from the server, keep nothing', () => {
  const { room, ana, ben } = pair();
  draw(ana, box(10));
  const id = draw(ben, box(50));
  room.settle();
  setCategory(ana.sample, [id], 2);
  room.settle();
  ana.sample.undo();
  room.settle();
  expect(ben.sample.table.get(id).number).toBe(2);
  expect(ben.sample.undo().overwritten).toEqual([]);
  room.settle();
  expect(onFrame(ana, 1)).toHaveLength(1);
});

test.each([0, 1])('a deletion that was meant stays, whoever’s write wins (%i)', (first) => {
  const room = new TestRoom();
  const people = [room.join(), room.join()];
  const [ana, ben] = [people[first], people[1 - first]];
  const id = ana.tag('pass', 100);
  room.settle();
  ana.sample.undo();
  relabel(ben, id);
  removeAnnotations(ben.sample, [id]);
  room.settle();
  expect(ana.osl().events).toHaveLength(1);
});

test.each([0, 1])('undoing my classification leaves the one that a colleague made at once (%i)', (first) => {
  const room = new TestRoom();
  const people = [room.join(), room.join()];
  const [ana, ben] = [people[first], people[1 - first]];
  classify(ana.sample, ana.taxonomy, '@action:pass');
  classify(ben.sample, ben.taxonomy, '@action:shot');
  ana.sample.undo();
  room.settle();
  expect(ana.osl().labels).toEqual({ action: { label: 'shot' } });
});

test('undoing the first value of a picture, or the first label of a group, leaves a colleague’s', () => {
  const { room, ana, ben } = pair();
  setImageAttribute(ana.sample, frame(1), 'rain', 'true');
  addLabel(ana.project, 'card', 'red');
  room.settle();
  setImageAttribute(ben.sample, frame(1), 'night', 'true');
  addLabel(ben.project, 'card', 'yellow');
  room.settle();
  expect(ana.sample.undo().overwritten).toEqual([]);
  ana.project.undo();
  room.settle();
  expect(objects(ben).frames[0].attributes).toEqual({ night: true });
  expect(JSON.parse(ben.export()).labels.card.labels).toEqual(['yellow']);
});

test('a split is not undone by half when a colleague has drawn on the new object', () => {
  const { room, ana, ben } = pair();
  const id = draw(ana, box(10));
  setOutlines(ana.sample, frame(5), new Map([[id, box(50)]]));
  const rest = splitTrack(ana.sample, id, { previous: frame(2), frame: frame(3) });
  room.settle();
  setOutlines(ben.sample, frame(7), new Map([[rest, box(70)]]));
  room.settle();
  const before = ana.export();
  expect(ana.sample.undo()).toMatchObject({ ids: [], overwritten: [rest] });
  expect(ana.export()).toBe(before);
});

import { fillPolygon, maskArea } from '@touchline/geometry';
import { attributesOf, Categories, describeChanges, figureOf, isKeyframe, namingOf, strokeOf } from '@touchline/model';
import { expect, test } from 'vitest';
import { create } from '../operations.ts';
import { Replay } from '../replay.ts';
import { TestRoom } from '../room.fixture.ts';
import { seedUpdate } from '../seed.ts';
import * as keyframes from './keyframes.ts';
import { addLink, setImageAttribute, setObjectAttribute } from './object-attributes.ts';
import * as shapes from './shapes.ts';
import { mergeTracks, splitTrack } from './split-merge.ts';
import { addObject } from './tracks.ts';

const definitions = [
  { name: 'team', input_type: 'select', values: ['home', 'away'], default_value: 'home', is_track_level: true },
  { name: 'hidden', input_type: 'checkbox', default_value: false },
];
const categories = new Categories([
  {
    kind: 'category',
    id: 'category:1',
    order: 0,
    number: 1,
    name: 'Player',
    extra: [['attributes', JSON.stringify(definitions)]],
  },
]);
const category = categories.get(1);
const frame = (n) => ({ at: n * 40, until: n * 40 + 40 });
const around = (n) => ({ previous: frame(n - 1), frame: frame(n), next: frame(n + 1) });
const box = (x) => ({
  type: 'box',
  points: [
    [x, 0],
    [x + 10, 10],
  ],
});
const band = (from, to, erase = false) =>
  strokeOf(
    fillPolygon(
      [
        [from, 0],
        [to, 0],
        [to, 1],
        [from, 1],
      ],
      { width: 100, height: 4 },
    ),
    erase,
  );
const seen = ({ table }, id, n) => table.objects.on(frame(n)).find(({ track }) => track.id === id);
/** Where a box is on frames 0 to 7, with a star on keyframes. */
const path = (editor, id) =>
  Array.from({ length: 8 }, (_, n) => seen(editor, id, n))
    .map((one) => (one ? `${one.outline.points[0][0]}${isKeyframe(one) ? '*' : ''}` : '-'))
    .join(' ');
const area = (editor, id, n = 0) => maskArea(figureOf(seen(editor, id, n)).mask);

function moving() {
  const editor = new TestRoom().join().sample;
  const id = addObject(editor, { category, frame: frame(1), geometry: box(10) });
  shapes.setOutlines(editor, frame(5), new Map([[id, box(50)]]));
  return { editor, id };
}

test('a box moves evenly between keyframes, stays after the last, and can have gaps', () => {
  const { editor, id } = moving();
  expect(path(editor, id)).toBe('- 10* 20 30 40 50* 50 50');
  keyframes.setLastFrame(editor, [id], frame(6), true);
  keyframes.removeFromFrame(editor, [id], around(3));
  expect(path(editor, id)).toBe('- 10* 20* - 40* 50* 50* -');
  keyframes.copyToFrame(editor, [id], frame(2), frame(3));
  keyframes.removeKeyframes(editor, [id], frame(6));
  expect(path(editor, id)).toBe('- 10* 20* 20* 40* 50* - -');
  for (let n = 0; n < 4; n++) editor.undo();
  expect(path(editor, id)).toBe('- 10* 20 30 40 50* 50 50');
});

test('imported frames between keyframes keep their values until they are edited', () => {
  const { editor, id } = moving();
  const extra = [['hidden', 'false']];
  editor.apply(
    'Import',
    [2, 3, 4].map((n) =>
      create({
        kind: 'shape',
        id: `s${n}`,
        order: 9,
        track: id,
        time: { at: n * 40 },
        geometry: box(n),
        between: true,
        extra,
      }),
    ),
  );
  shapes.setOutlines(editor, frame(5), new Map([[id, box(90)]]));
  shapes.setOutlines(editor, frame(3), new Map([[id, box(30)]]));
  expect(path(editor, id)).toBe('- 10* 2 30* 4 90* 90 90');
  keyframes.interpolateAgain(editor, id);
  expect(path(editor, id)).toBe('- 10* 20 30* 60 90* 90 90');
});

test('splitting moves nothing in the picture, and merging joins the halves and their links', () => {
  const { editor, id } = moving();
  const rest = splitTrack(editor, id, around(3));
  expect([path(editor, id), path(editor, rest)]).toEqual(['- 10* 20* - - - - -', '- - - 30* 40 50* 50 50']);
  expect(editor.table.objects.tracks.map(({ number }) => number)).toEqual([1, 2]);
  expect(() => splitTrack(editor, id, around(1))).toThrow(/nothing to split/);
  const ball = addObject(editor, { category, frame: frame(0), geometry: box(0) });
  addLink(editor, categories, rest, ball);
  addLink(editor, categories, id, rest);
  mergeTracks(editor, id, rest);
  expect(path(editor, id)).toBe('- 10* 20* 30* 40 50* 50 50');
  expect(editor.table.all('link')).toMatchObject([{ from: id, to: ball }]);
});

test('a track-level value holds throughout, and any other from its frame to the next shape', () => {
  const { editor, id } = moving();
  setObjectAttribute(editor, id, frame(3), category.attributes[1], 'true');
  setObjectAttribute(editor, id, frame(3), category.attributes[0], '"away"');
  expect(
    [2, 3, 4, 5].map((n) =>
      attributesOf(seen(editor, id, n))
        .map(([, value]) => value)
        .join(),
    ),
  ).toEqual(['"away",false', '"away",true', '"away",true', '"away",false']);
});

test('two people who paint one object at once keep both strokes, and undo takes only one’s own', () => {
  const room = new TestRoom();
  const [ana, ben] = [room.join().sample, room.join().sample];
  const id = addObject(ana, { category, frame: frame(0), geometry: band(0, 10) });
  room.settle();
  for (const [editor, stroke, name] of [
    [ana, band(5, 30), 'a'],
    [ben, band(20, 60), 'b'],
  ]) {
    shapes.paint(editor, frame(0), new Map([[id, stroke]]));
    setImageAttribute(editor, frame(0), name, '1');
  }
  room.settle();
  expect([area(ana, id), area(ben, id), ana.table.all('frame')[0].extra.length]).toEqual([60, 60, 2]);
  shapes.paint(ben, frame(0), new Map([[id, band(0, 2, true)]]));
  ana.undo();
  ana.undo();
  room.settle();
  expect([area(ana, id), area(ben, id), seen(ana, id, 1)]).toEqual([48, 48, undefined]);

  const other = addObject(ben, { category, frame: frame(0), geometry: band(50, 70) });
  shapes.paint(ben, frame(0), new Map([[other, band(0, 55, true)]]));
  mergeTracks(ben, id, other);
  keyframes.copyToFrame(ben, [id], frame(0), frame(1));
  expect([area(ben, id), area(ben, id, 1)]).toEqual([58, 58]);
});

test('history names objects', () => {
  const person = new TestRoom().join();
  person.project.apply('Add', [create(categories.records[0])]);
  const replay = new Replay(seedUpdate([]));
  const words = [];
  person.sample.table.doc.on('update', (update) => {
    words.push(describeChanges(replay.apply(update).changes, namingOf(person.taxonomy, replay.table.everything())));
  });
  const id = addObject(person.sample, { category, frame: frame(1), geometry: box(10) });
  shapes.setOutlines(person.sample, frame(1), new Map([[id, box(20)]]));
  setObjectAttribute(person.sample, id, frame(1), category.attributes[0], '"away"');
  expect(words).toEqual([
    'added the box of Player 1 at 00:00.040',
    'reshaped the box of Player 1 at 00:00.040',
    'changed team of Player 1 from “home” to “away”',
  ]);
});

test('merging an object that overlaps the kept one moves nothing of the kept one', () => {
  const { editor, id } = moving();
  const other = addObject(editor, { category, frame: frame(2), geometry: box(70) });
  keyframes.setLastFrame(editor, [other], frame(3), true);
  expect(mergeTracks(editor, id, other).keyframes).toBe(2);
  expect(path(editor, id)).toBe('- 10* 20 30 40 50* 50 50');
});

test.each(['first', 'second'])('merging a split track into its %s half leaves no end behind', (half) => {
  const { editor, id } = moving();
  const rest = splitTrack(editor, id, around(3));
  const [kept, other] = half === 'first' ? [id, rest] : [rest, id];
  mergeTracks(editor, kept, other);
  keyframes.removeKeyframes(editor, [kept], frame(3));
  expect(path(editor, kept)).toBe('- 10* 20* 30 40 50* 50 50');
});

test('a cuboid is not merged with the labels on its points', () => {
  const editor = new TestRoom().join().sample;
  const cuboid = { type: 'cuboid', center: [0, 0, 0], size: [1, 1, 1], rotation: [1, 0, 0, 0] };
  const ids = [cuboid, band(0, 5)].map((geometry, n) => addObject(editor, { category, frame: frame(n), geometry }));
  for (const [kept, other] of [ids, ids.toReversed()])
    expect(() => mergeTracks(editor, kept, other)).toThrow(/Link them/);
});

test('what a colleague draws on an object while it is merged away stays', () => {
  const room = new TestRoom();
  const [ana, ben] = [room.join().sample, room.join().sample];
  const [id, other] = [0, 2].map((n) => addObject(ana, { category, frame: frame(n), geometry: box(10) }));
  room.settle();
  mergeTracks(ana, id, other);
  shapes.setOutlines(ben, frame(6), new Map([[other, box(60)]]));
  room.settle();
  expect(path(ana, other)).toBe('- - - - - - 60* 60');
});

test('a split cuts the object on the other sensors too', () => {
  const { editor, id } = moving();
  const frames = [0, 40, 80, 120, 160].map((at) => ({ at }));
  editor.apply('Add', [create({ kind: 'input', id: 'side', order: 1, type: 'image_sequence', frames })]);
  shapes.setOutlines(editor, { input: 'side', at: 0 }, new Map([[id, box(5)]]));
  const rest = splitTrack(editor, id, around(3));
  const there = frames.map(({ at }) => editor.table.objects.on({ input: 'side', at }).map(({ track }) => track.id));
  expect(there).toEqual([[id], [id], [id], [rest], [rest]]);
});

test('the only keyframe of an object is not taken away', () => {
  const editor = new TestRoom().join().sample;
  const id = addObject(editor, { category, frame: frame(6), geometry: box(10) });
  expect(() => keyframes.removeKeyframes(editor, [id], frame(6))).toThrow(/only keyframe/);
  expect(path(editor, id)).toBe('- - - - - - 10* 10');
});

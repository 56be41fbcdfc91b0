import { turnOf } from '@touchline/geometry';
import { Categories } from '@touchline/model';
import { expect, test } from 'vitest';
import { TestRoom } from '../room.fixture.ts';
import { changeCuboids, turnHeadings } from './cuboids.ts';
import { setOutlines } from './shapes.ts';
import { addObject } from './tracks.ts';

const categories = new Categories([
  { kind: 'category', id: 'category:1', order: 0, number: 1, name: 'Car' },
  { kind: 'category', id: 'category:2', order: 1, number: 2, name: 'Bus', extra: [['lock_dimensions', 'true']] },
]);
const frame = (n) => ({ at: n * 100, until: n * 100 + 100 });
const at = (x) => ({ type: 'cuboid', center: [x, 0, 0], size: [4, 2, 1], rotation: [1, 0, 0, 0] });
const seen = ({ sample }, n) => sample.table.objects.on(frame(n))[0].solid;

/** A cuboid that drives from 0 on frame 0 to 40 on frame 4. */
function scene(category = 1) {
  const room = new TestRoom();
  const people = [room.join(), room.join(), room.join()];
  const id = addObject(people[0].sample, { category: categories.get(category), frame: frame(0), geometry: at(0) });
  setOutlines(people[0].sample, frame(4), new Map([[id, at(40)]]));
  room.settle();
  const change = ({ sample }, n, values) => changeCuboids(sample, categories, frame(n), new Map([[id, values]]));
  return { room, people, id, change };
}

test.each([
  ['a keyframe', 0],
  ['an interpolated frame', 2],
])('a move, a resize and a turn made at once on %s all hold', (_, n) => {
  const { room, people, change } = scene();
  const [mover, resizer, turner] = people;
  const rotation = turnOf({ yaw: 1 });
  change(mover, n, { center: [n * 10, 5, 0] });
  change(resizer, n, { size: [6, 2, 1], center: [n * 10 + 1, 0, 0] });
  change(turner, n, { rotation });
  room.settle();
  for (const person of people)
    expect(seen(person, n)).toEqual({ type: 'cuboid', center: [n * 10 + 1, 5, 0], size: [6, 2, 1], rotation });
  change(mover, n, { center: [0.1, 0.2, 0.3] });
  expect(seen(mover, n).center).toEqual([0.1, 0.2, 0.3]);
});

test('a cuboid that is drawn again forgets what was done to it', () => {
  const { people, id, change } = scene();
  change(people[0], 0, { size: [9, 9, 9], center: [3, 3, 3] });
  setOutlines(people[0].sample, frame(0), new Map([[id, at(7)]]));
  expect(seen(people[0], 0)).toEqual(at(7));
});

test('locked dimensions change on every frame, and the position on this one alone', () => {
  const { people, change } = scene(2);
  change(people[0], 2, { size: [6, 2, 1], center: [21, 0, 0] });
  expect([0, 2, 4].map((n) => seen(people[0], n))).toEqual([0, 21, 40].map((x) => ({ ...at(x), size: [6, 2, 1] })));
});

test('a new heading holds on every frame, so that no keyframe is left lying across the others', () => {
  const { people, id } = scene(2);
  turnHeadings(people[0].sample, [id], undefined);
  const rotation = turnOf({ yaw: Math.PI / 2 }).map((part) => expect.closeTo(part));
  for (const n of [0, 2, 4]) expect(seen(people[0], n)).toEqual({ ...at(n * 10), size: [2, 4, 1], rotation });
});

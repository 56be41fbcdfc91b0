import { minus, turnOf } from '@touchline/geometry';
import { expect, test } from 'vitest';
import { pointOf } from './clouds/survey.ts';
import { UP } from './eye.ts';
import { bodyAt, gripAt } from './hit.ts';
import { viewsOf } from './views.ts';

const ego = { position: [350_000, 4_100_000, 40], rotation: turnOf({ yaw: 2 }) };
const cuboid = {
  type: 'cuboid',
  center: [350_003, 4_100_004, 41],
  size: [4, 2, 1.5],
  rotation: turnOf({ yaw: 0.7, pitch: 0.1 }),
};
const views = viewsOf({
  pane: { width: 900, height: 600 },
  viewpoint: { target: [1, 2, 0], azimuth: 0.4, elevation: 0.6, distance: 25 },
  ego,
  focus: cuboid,
  sideZoom: 1,
});
const close = (values) => values.map((value) => expect.closeTo(value, 4));

test.each([...views])('the %s view finds on screen what it put there, far from the origin', (_, eye) => {
  const placed = {
    cloud: { count: 2, positions: new Float32Array([Number.NaN, 0, 0, 0.5, -0.25, 0.5]) },
    pose: { ...cuboid, position: cuboid.center },
  };
  const point = pointOf(placed, 1);
  const pixel = eye.toScreen(point);
  expect(minus(eye.onPlane(pixel, point, eye.flat ? eye.sight.forward : UP), point)).toEqual(close([0, 0, 0]));
  expect(eye.along(pixel, minus(point, eye.right), eye.right)).toBeCloseTo(1, 4);
  const visits = [];
  for (const floor of [point[2] - 0.01, point[2] + 0.01])
    eye.eachPoint(placed, floor, (...visit) => visits.push(visit.slice(0, 3)));
  expect(visits).toEqual([close([1, ...pixel])]);
  expect(bodyAt(eye, [{ solid: cuboid }], pixel, 0)).toBeDefined();
  expect(bodyAt(eye, [{ solid: cuboid }], [eye.sight.rect.x + 1, eye.sight.rect.y + 1], 0)).toBeUndefined();
});

test.each([
  ['Top', [0, 1], [1, 1]],
  ['Side', [0, 1], [2, 1]],
  ['Front', [1, 1], [2, 1]],
])('the right and top edges in the %s view pull the faces that they show', (name, right, top) => {
  const eye = views.get(name);
  const [x, y] = eye.middle;
  const [across, up] = [right, top].map(([axis]) => (cuboid.size[axis] / 2) * eye.sight.scale);
  const faces = (point) => gripAt(eye, { solid: cuboid }, point, 7)?.faces;
  expect([
    faces([x + across, y + up / 2]),
    faces([x + across / 2, y - up]),
    faces([x + across, y - up]),
    faces([x, y]),
  ]).toEqual([[right], [top], [right, top], undefined]);
});

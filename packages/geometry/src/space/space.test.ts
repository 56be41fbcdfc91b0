import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as g from '../index.ts';

const SEEDED = { seed: 7, numRuns: 200 };
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const vectors = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max));
const turns = fc.noBias(fc.tuple(between(-1, 1), between(-1, 1), between(-1, 1), between(-1, 1)));
const poses = fc.record({ position: vectors(-90_000, 90_000), rotation: turns });
const cuboids = fc.noBias(fc.record({ center: vectors(-1.5, 1.5), size: vectors(0.5, 3), rotation: turns }));
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const yawed = (degrees) => g.turnOf({ yaw: (degrees * Math.PI) / 180 });
const box = (center, size, degrees = 0) => ({ center, size, rotation: yawed(degrees) });

test('a quarter turn of yaw takes x to y', () => {
  expect(yawed(90)).toEqual(near([Math.SQRT1_2, 0, 0, Math.SQRT1_2]));
  expect(g.transform({ position: [10, 0, 0], rotation: yawed(90) }, [1, 0, 2])).toEqual(near([10, 1, 2]));
});

test('transforms are undone by their inverses, and combine in order', async () => {
  const holds = fc.property(poses, poses, vectors(-200, 200), (outer, inner, point) => {
    const both = g.combinePoses(outer, inner);
    expect(g.transform(both, point)).toEqual(near(g.transform(outer, g.transform(inner, point))));
    expect(g.transform(g.invertPose(both), g.transform(both, point))).toEqual(near(point));
    expect(g.rotate(g.turnOf(g.anglesOf(outer.rotation)), point)).toEqual(near(g.rotate(outer.rotation, point)));
  });
  await fc.assert(holds, SEEDED);
});

/** A lattice through a cuboid, its faces included. */
function lattice(cuboid, steps) {
  const marks = Array.from({ length: steps + 1 }, (_, step) => step / steps - 0.5);
  const [pose, [x, y, z]] = [g.poseOf(cuboid), cuboid.size];
  return marks.flatMap((a) => marks.flatMap((b) => marks.flatMap((c) => g.transform(pose, [a * x, b * y, c * z]))));
}

test('intersection and overlap agree with point sampling', async () => {
  const outcomes = { meet: 0, apart: 0 };
  const holds = fc.property(cuboids, cuboids, (a, b) => {
    const [points, meets] = [lattice(a, 14), g.cuboidsIntersect(a, b)];
    const grown = { ...b, size: b.size.map((side) => side + g.lengthOf(a.size) / 14) };
    const share = g.pointsInside(b, points).length / 15 ** 3;
    // Every point of a cuboid is within half a cell's diagonal of the lattice.
    if (meets) expect(g.pointsInside(grown, points).length).toBeGreaterThan(0);
    else expect(share).toBe(0);
    expect(g.cuboidsIntersect(b, a)).toBe(meets);
    const [one, other] = [a, b].map(({ size: [x, y, z] }) => x * y * z);
    expect(Math.abs(g.cuboidOverlap(a, b) - (share * one) / (one + other - share * one))).toBeLessThan(0.07);
    outcomes[meets ? 'meet' : 'apart']++;
  });
  await fc.assert(holds, SEEDED);
  expect(Math.min(outcomes.meet, outcomes.apart)).toBeGreaterThan(40);
});

test('cuboids that touch do not intersect, nor do those that only their upright bounds would join', () => {
  const unit = box([0, 0, 0], [2, 2, 2]);
  expect(g.cuboidsIntersect(unit, box([2, 0, 0], [2, 2, 2]))).toBe(false);
  expect(g.cuboidsIntersect(unit, box([1.99, 0, 0], [2, 2, 2]))).toBe(true);
  expect(g.cuboidsIntersect(unit, box([1.6, 1.6, 0], [4, 0.5, 2], -45))).toBe(false);
  expect(g.cuboidOverlap(unit, box([1, 0, 0], [2, 2, 2]))).toBeCloseTo(1 / 3);
});

test('a cuboid turns the short way round, whichever sign its quaternion has', () => {
  const [from, to] = [box([0, 0, 0], [4, 2, 1], 170), box([10, 0, 0], [6, 2, 1], -170)];
  for (const rotation of [to.rotation, to.rotation.map((part) => -part)]) {
    const quarter = g.interpolateCuboid(from, { ...to, rotation }, 0.25);
    expect(quarter).toMatchObject({ center: [2.5, 0, 0], size: [4.5, 2, 1] });
    expect((g.anglesOf(quarter.rotation).yaw * 180) / Math.PI).toBeCloseTo(175);
  }
});

test('fitting keeps the points inside, of a cloud that stands elsewhere', () => {
  const cloud = { position: [100, 0, 0], rotation: yawed(90) };
  const points = [1, 0, 0, 3, 1, 0.5, 30, 0, 0, Number.NaN, 0, 0];
  const fitted = g.fitCuboid(box([100, 2, 0], [6, 4, 4], 90), points, cloud);
  expect(fitted).toMatchObject({ center: near([99.5, 2, 0.25]), size: near([2.01, 1.01, 0.51]) });
  expect(g.pointsInside(fitted, points, cloud)).toEqual([0, 1]);
  expect(g.fitCuboid(box([0, 0, 0], [1, 1, 1]), points, cloud)).toBeUndefined();
  const aroundOne = box([100, 1, 0], [1, 1, 1]);
  expect([g.pointsInside(aroundOne, points, cloud), g.fitCuboid(aroundOne, points, cloud)]).toEqual([[0], undefined]);
});

test('projection, worked by hand', () => {
  const lens = { fx: 1000, fy: 900, cx: 800, cy: 450 };
  expect(g.projectorOf(lens)([2, 1, 10])).toEqual(near([1000, 540]));
  expect(g.projectorOf(lens)([2, 1, -10])).toBeUndefined();
  // r² is 0.05: the radial factor is 0.99, and p1 adds 0.0004 to x and 0.0007 to y.
  const barrel = g.projectorOf({ ...lens, distortion: [-0.2, 0, 0.01, 0, 0] });
  expect(barrel([2, 1, 10])).toEqual(near([998.4, 539.73]));
  // The polynomial would put this one, 66° to the side, back in the middle.
  expect(barrel([22.4, 0, 10])).toBeUndefined();
  expect(g.projectorOf({ ...lens, fisheye: true, distortion: [0.1] })([1, 0, 1])).toEqual(
    near([800 + 1000 * (Math.PI / 4 + 0.1 * (Math.PI / 4) ** 3), 450]),
  );
});

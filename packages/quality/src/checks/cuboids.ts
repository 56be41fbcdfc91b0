import { type Cuboid, cuboidsIntersect, lengthOf } from '@touchline/geometry';
import {
  CLOUD_TYPE,
  count,
  type Input,
  type Millis,
  nameOfTrack,
  type ObjectIndex,
  type Sighting,
  solidOf,
  type Track,
} from '@touchline/model';
import type { Check, CheckSubject, Finding, Steps } from './check.ts';
import { indexOf } from './object-index.ts';
import {
  type DimensionRule,
  dimensionRules,
  intersectionRule,
  type MayIntersect,
  ruleFaults,
} from './warning-rules.ts';

function cloudsOf({ records }: CheckSubject): Input[] {
  return records.filter((record): record is Input => record.kind === 'input' && record.type === CLOUD_TYPE);
}

/** A rule that cannot be read finds nothing, which would pass for a clean scene. */
export const mistypedRules: Check = {
  id: 'warning-rule',
  title: 'Warning rule',
  find(subject) {
    const [record] = cloudsOf(subject);
    const faults = record ? ruleFaults(subject.taxonomy.categories) : [];
    return record && faults.length > 0 ? [{ record, message: faults.join('. ') }] : [];
  },
};

interface Body {
  seen: Sighting;
  cuboid: Cuboid;
  /** It lies within this of its centre. */
  reach: number;
}

/** Sweeps along x, so that only neighbours are compared. Of each pair, the later track comes first. */
function intersectionsAmong(sightings: readonly Sighting[], allowed: MayIntersect): [Sighting, Sighting][] {
  const bodies: Body[] = [];
  for (const seen of sightings) {
    if (seen.solid?.type === 'cuboid') bodies.push({ seen, cuboid: seen.solid, reach: lengthOf(seen.solid.size) / 2 });
  }
  const start = ({ cuboid, reach }: Body): number => cuboid.center[0] - reach;
  bodies.sort((a, b) => start(a) - start(b));
  const pairs: [Sighting, Sighting][] = [];
  for (const [index, { seen, cuboid, reach }] of bodies.entries()) {
    for (let next = index + 1; next < bodies.length; next++) {
      const other = bodies[next];
      if (!other || start(other) > cuboid.center[0] + reach) break;
      if (Math.abs(cuboid.center[1] - other.cuboid.center[1]) > reach + other.reach) continue;
      if (allowed(seen.track.category, other.seen.track.category) || !cuboidsIntersect(cuboid, other.cuboid)) continue;
      pairs.push(seen.track.number > other.seen.track.number ? [seen, other.seen] : [other.seen, seen]);
    }
  }
  return pairs;
}

/** Two objects that intersect on frames in a row. */
interface Run {
  first: Sighting;
  other: Track;
  frames: number;
}

function* runsOn(input: Input, index: ObjectIndex, allowed: MayIntersect): Steps<Run[]> {
  const times: Millis[] = input.frames?.map(({ at }) => at) ?? [0];
  const runs: Run[] = [];
  let open = new Map<string, Run>();
  for (const [n, at] of times.entries()) {
    const going = new Map<string, Run>();
    for (const [first, { track: other }] of intersectionsAmong(
      index.on({ input: input.id, at, until: times[n + 1] }),
      allowed,
    )) {
      const key = `${first.track.id}/${other.id}`;
      const run = open.get(key) ?? { first, other, frames: 0 };
      if (run.frames++ === 0) runs.push(run);
      going.set(key, run);
    }
    open = going;
    yield;
  }
  return runs;
}

export const intersectingCuboids: Check = {
  id: 'intersecting-cuboids',
  title: 'Intersecting cuboids',
  *find(subject) {
    const allowed = intersectionRule(subject.taxonomy.categories);
    if (!allowed) return [];
    let runs: Run[] = [];
    for (const input of cloudsOf(subject)) runs = runs.concat(yield* runsOn(input, yield* indexOf(subject), allowed));
    // A record has one finding of a check, so the runs that start from one keyframe share theirs.
    const byShape = Map.groupBy(runs, (run) => run.first.key.shapes[0]);
    return [...byShape].flatMap(([shape, own]): Finding[] => {
      const first = own[0]?.first;
      if (!shape || !first) return [];
      const others = own.map(({ other, frames }) => `${nameOfTrack(other, subject)} on ${count(frames, 'frame')}`);
      const message = `${nameOfTrack(first.track, subject)} intersects ${others.join(', and ')}`;
      return [{ record: shape, time: { input: first.frame.input, at: first.frame.at }, message }];
    });
  },
};

const SIDES = [
  ['x', 'long'],
  ['y', 'wide'],
  ['z', 'high'],
] as const;

function faultsOf({ size }: Cuboid, rules: readonly DimensionRule[]): string[] {
  return SIDES.flatMap(([axis, adjective], index) => {
    const metres = size[index] ?? 0;
    const least = Math.max(...rules.map(({ min }) => min[axis] ?? Number.NEGATIVE_INFINITY));
    const most = Math.min(...rules.map(({ max }) => max[axis] ?? Number.POSITIVE_INFINITY));
    if (metres >= least && metres <= most) return [];
    const limit = metres < least ? `least is ${least}` : `most is ${most}`;
    return `${Number(metres.toFixed(4))} m ${adjective}, and the ${limit}`;
  });
}

/** Of each object, only the first frame that is wrong. A size between two keyframes lies between theirs. */
export const cuboidDimensions: Check = {
  id: 'cuboid-dimension-limits',
  title: 'Cuboid size',
  *find(subject) {
    const all = dimensionRules(subject.taxonomy.categories);
    if (all.length === 0 || cloudsOf(subject).length === 0) return [];
    const index = yield* indexOf(subject);
    return index.tracks.flatMap((track): Finding[] => {
      const rules = all.filter(
        ({ categories }) =>
          categories.length === 0 ||
          categories.some((id) => id === subject.taxonomy.categories.get(track.category).exported),
      );
      let checked: Cuboid | undefined;
      for (const key of rules.length > 0
        ? index.inputsOf(track.id).flatMap((input) => index.keysOf(track.id, input))
        : []) {
        const [solid, record] = [solidOf(key), key.shapes[0]];
        if (solid?.type !== 'cuboid' || !record || solid.size.every((side, n) => side === checked?.size[n])) continue;
        checked = solid;
        const faults = faultsOf(solid, rules);
        if (faults.length > 0) return [{ record, message: `${nameOfTrack(track, subject)} is ${faults.join('; ')}` }];
      }
      return [];
    });
  },
};

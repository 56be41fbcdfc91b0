import { type Draft, MAX_DRAFT_SOLIDS, MAX_SKETCH_POINTS, type Presence } from '@touchline/document';
import type { Vec3 } from '@touchline/geometry';
import type { Solid } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';
import { rounded } from './solids.ts';
import { spaceOf } from './state.ts';

/** Evenly spread, with the last one. */
function fewer(points: readonly Vec3[], most: number): Vec3[] {
  const every = Math.ceil(points.length / (most - 1));
  return points.filter((_, index) => index % every === 0 || index === points.length - 1).map(rounded);
}

/** Small enough for a presence. */
export function thinnedDraft({ solids = [], line, category }: Draft): Draft {
  const some = solids.slice(0, MAX_DRAFT_SOLIDS);
  const thin = (solid: Solid): Solid =>
    solid.type === 'cuboid'
      ? solid
      : { ...solid, points: fewer(solid.points, Math.floor(MAX_SKETCH_POINTS / 1.5 / some.length)) };
  return {
    solids: some.map(({ track, solid }) => ({ track, solid: thin(solid) })),
    line: line && fewer(line, MAX_SKETCH_POINTS),
    category,
  };
}

/** Sends a presence only when it is another. */
export function sharer({ document, past }: OpenSample): (space: Presence['space']) => void {
  let sent: string | undefined;
  return (space) => {
    const now = JSON.stringify(space);
    if (now === sent || past) return;
    sent = now;
    document.peers.show({ space });
  };
}

/** Takes the viewpoint of the person whom I follow. */
export function followViewpoint(sample: OpenSample): void {
  const { following } = sample.project.store.getState();
  const leader = sample.document.peers.list.find(({ person, space }) => person.id === following && space);
  const [space, theirs] = [spaceOf(sample), leader?.space?.viewpoint];
  if (theirs && JSON.stringify(theirs) !== JSON.stringify(space.viewpoint)) space.look(theirs);
}

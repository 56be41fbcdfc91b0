import { type Draft, MAX_DRAFT_SOLIDS, MAX_SKETCH_POINTS, type Presence } from '@touchline/document';
import type { Vec3 } from '@touchline/geometry';
import { type Input, isCloud, type Solid } from '@touchline/model';
import { pictureOf } from '../picture/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { rounded } from './solids.ts';
import { inSpace, spaceOf } from './state.ts';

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

const sent = new WeakMap<OpenSample, string | undefined>();

/** Sends a presence when it is another. Of several clouds, the active one speaks, or else the first. */
export function share(sample: OpenSample, input: Input, space: Presence['space']): void {
  const speaker = inSpace(sample) ? pictureOf(sample).input : sample.table.all('input').find(isCloud);
  const now = JSON.stringify(space);
  if (speaker?.id !== input.id || now === sent.get(sample) || sample.past) return;
  sent.set(sample, now);
  sample.document.peers.show({ space });
}

/** Takes the viewpoint of the person whom I follow. */
export function followViewpoint(sample: OpenSample): void {
  const { following } = sample.project.store.getState();
  const leader = sample.document.peers.list.find(({ person, space }) => person.id === following && space);
  const [space, theirs] = [spaceOf(sample), leader?.space?.viewpoint];
  if (theirs && JSON.stringify(theirs) !== JSON.stringify(space.viewpoint)) space.look(theirs);
}

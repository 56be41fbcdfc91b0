import { CLOUD_TYPE } from '@touchline/model';
import { listIn, numberIn, objectIn, objectOf } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import type { Rig } from '../objects/outlet.ts';
import { isStill, type Reel } from '../objects/reel.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { keeper } from './kinds.ts';
import type { BitmapContext } from './write-bitmap.ts';
import { hasMasks, linksOf, withLinks, writeBody } from './write-label.ts';
import { mediaOf } from './write-media.ts';

/** A sample's label and, should it need them, its own `attributes`. */
export interface Content {
  body: JsonObject | undefined;
  media(): JsonObject;
  /** Its task type, of which a release has one. */
  task: string;
}

/** A file may claim any number for a sensor that has been removed. */
const MOST_BLANK_FRAMES = 100_000;

const isCloud = ({ input }: Reel): boolean => input.type === CLOUD_TYPE;
const shapesOn = ({ frames }: Reel): number =>
  frames.reduce((sum, { appearances }) => sum + appearances.filter(({ shape }) => shape).length, 0);

export function taskOf(reel: Reel): string {
  const [masks, still] = [reel.frames.some(hasMasks), isStill(reel.input)];
  if (!isCloud(reel)) {
    if (still) return masks ? 'segmentation-bitmap' : 'vector';
    return masks ? 'image-segmentation-sequence' : 'image-vector-sequence';
  }
  const types = new Set(
    reel.frames.flatMap(({ appearances }) => appearances.flatMap(({ solid }) => solid?.type ?? [])),
  );
  const kind = masks ? 'segmentation' : types.size > 0 && !types.has('cuboid') ? 'vector' : 'cuboid';
  return `pointcloud-${kind}${still ? '' : '-sequence'}`;
}

function writeCloud(rig: Rig, reel: Reel, context: BitmapContext): Content {
  const cameras = rig.reels.filter((other) => !isCloud(other));
  return {
    body: writeBody({ ...rig, reel }, context),
    media: () => mediaOf(rig.name, reel, cameras, context.outlet),
    task: taskOf(reel),
  };
}

interface Slot {
  /** Unset once its input has been removed. */
  reel: Reel | undefined;
  kept: JsonObject | undefined;
}

function writeSensors(rig: Rig, slots: readonly Slot[], context: BitmapContext): Content {
  const { outlet } = context;
  const links = linksOf(
    rig,
    slots.flatMap(({ reel }) => reel ?? []),
    outlet,
  );
  const heading = (reel: Reel | undefined, index: number): JsonObject =>
    objectOf({ name: reel?.input.sensor ?? `Sensor ${index + 1}`, task_type: reel && taskOf(reel) });
  const bodies = slots.map(({ reel, kept }, index) => {
    if (reel && !kept && !isCloud(reel) && reel.frames.some(hasMasks))
      outlet.lose('cameras’ masks: they are in the file, but a multi-sensor dataset shows only outlines');
    const own = links.filter(({ slot }) => slot === index);
    return reel && writeBody({ ...rig, kept, reel }, context, own);
  });
  const outer = objectIn(rig.kept, 'body');
  const needed = (index: number): boolean => !slots[index]?.kept?.has('unlisted') || bodies[index] !== undefined;
  const sensors = slots
    .slice(0, slots.findLastIndex((_, index) => needed(index)) + 1)
    .map(({ reel, kept }, index): Json => {
      const given = kept?.get('entry');
      if (given !== undefined && !bodies[index] && !kept?.has('labelled')) return given;
      const entry = new Map(isObject(given) ? given : (objectIn(kept, 'unlisted') ?? heading(reel, index)));
      const length = reel?.frames.length ?? numberIn(kept, 'labelled') ?? 0;
      const frames = Array.from({ length: Math.min(length, MOST_BLANK_FRAMES) }, () => objectOf({ annotations: [] }));
      return entry.set('attributes', bodies[index] ?? objectOf({ format_version: '0.2', frames }));
    });
  const body = new Map([...(outer ?? []), ...objectOf({ sensors: sensors.length > 0 ? sensors : undefined })]);
  const cameras = rig.reels.filter((reel) => !isCloud(reel));
  const recorded = (reel: Reel | undefined, index: number): Json[] =>
    reel ? [heading(reel, index).set('attributes', mediaOf(rig.name, reel, cameras, outlet))] : [];
  const shared = links.filter(({ slot }) => bodies[slot ?? -1] === undefined);
  return {
    body: outer || bodies.some(Boolean) ? withLinks(body, shared, rig.kept) : undefined,
    media: () => objectOf({ sensors: slots.flatMap(({ reel }, index) => recorded(reel, index)) }),
    task: 'multisensor-sequence',
  };
}

/** A sample that came from Segments.ai keeps its sensors. Any other with several is a multi-sensor sequence. */
export function writeRig(rig: Rig, context: BitmapContext): Content {
  const { kept, reels } = rig;
  const slotOf = ({ input }: Reel): number | undefined => numberIn(keeper.of(objectOfExtra(input.extra)), 'slot');
  const cloud = reels.find(isCloud);
  // A cloud's cameras are only there to look at, unless someone has drawn on them.
  const alone =
    kept || reels.every((reel) => reel === cloud || (isStill(reel.input) && !isCloud(reel) && shapesOn(reel) === 0));
  const single = cloud && alone && !kept?.has('sensors');
  const given = listIn(kept, 'sensors').filter(isObject);
  const slots = single
    ? [{ reel: cloud, kept }]
    : kept
      ? given.map((own, index) => ({ reel: reels.find((reel) => slotOf(reel) === index), kept: own }))
      : reels.map((reel) => ({ reel, kept }));
  for (const reel of reels) {
    context.outlet.lose('signals of the vehicle', reel.input.signals?.length ?? 0);
    if (!slots.some((slot) => slot.reel === reel))
      context.outlet.lose('shapes on inputs that are not sensors of the Segments.ai sample', shapesOn(reel));
  }
  return single ? writeCloud(rig, cloud, context) : writeSensors(rig, slots, context);
}

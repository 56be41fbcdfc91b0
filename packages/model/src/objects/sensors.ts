import { anglesOf, lengthOf, minus, ORIGIN, type Pose, turnOf } from '@touchline/geometry';
import { inputTypeOf } from '../media-path.ts';
import type { Input } from '../sample.ts';
import type { AttributeDefinition } from './categories.ts';
import { CLOUD_TYPE, placementOf, type Signal } from './space.ts';

export function isCloud(input: Pick<Input, 'type' | 'path'> | undefined): boolean {
  return input !== undefined && (input.type ?? inputTypeOf(input.path ?? '')) === CLOUD_TYPE;
}

export function appliesOn({ sensors }: Pick<AttributeDefinition, 'sensors'>, input: Input | undefined): boolean {
  return sensors === 'all' || (sensors === '3D') === isCloud(input);
}

/** Those that apply to an object's shapes on this input. */
export function definitionsOn(
  definitions: readonly AttributeDefinition[],
  input: Input | undefined,
): AttributeDefinition[] {
  return definitions.filter((definition) => appliesOn(definition, input));
}

/** Where the vehicle stands on a frame and which way it heads, without its tilt. */
export function levelEgo(input: Input, frame: number | undefined): Pose {
  const { ego } = placementOf(input, frame);
  return { position: ego?.position ?? ORIGIN, rotation: turnOf({ yaw: ego ? anglesOf(ego.rotation).yaw : 0 }) };
}

/** On each frame that has a pose, from the frames on both sides of it. */
export function egoSpeed({ frames = [] }: Input): Signal | undefined {
  const posed = frames.flatMap(({ at, ego }) => (ego ? { at, position: ego.position } : []));
  const values = posed.flatMap((here, index) => {
    const [before = here, after = here] = [posed[index - 1], posed[index + 1]];
    const seconds = (after.at - before.at) / 1000;
    return seconds > 0 ? [[here.at, lengthOf(minus(after.position, before.position)) / seconds] as const] : [];
  });
  return values.length > 0 ? { name: 'Ego speed', unit: 'm/s', values } : undefined;
}

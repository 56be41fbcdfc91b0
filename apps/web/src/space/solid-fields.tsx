import { anglesOf, lengthOf, maskArea, minus, pointsInside, turnOf, type Vec3 } from '@touchline/geometry';
import { type CuboidShape, count, maskOf, type Sighting, UserError } from '@touchline/model';
import { Lock } from 'lucide-react';
import { Fragment, type ReactNode, useMemo } from 'react';
import { ActionIcon } from '../actions/controls.tsx';
import { sameFrame } from '../picture/frames.ts';
import { usePictureValue } from '../picture/state.ts';
import { useWatch } from '../shell/watch.ts';
import { Fill, InlineField, Row } from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import { fitToPoints, turnHeading } from './actions.ts';
import { edgesOf, reshape, THINNEST, withPart } from './solids.ts';
import styles from './space.module.css';
import { spaceOf } from './state.ts';
import { lookAtSelection } from './view-actions.ts';

const DEGREE = Math.PI / 180;

function CuboidNumbers({ seen, cuboid }: { seen: Sighting; cuboid: CuboidShape }): ReactNode {
  const sample = useSample();
  const { locks } = useTaxonomy().categories.get(seen.track.category);
  const locked = usePictureValue((picture) => picture.locked.has(seen.track.id));
  const { yaw, pitch, roll } = anglesOf(cuboid.rotation);
  const rows: {
    title: string;
    names: string[];
    values: Vec3;
    lock: boolean;
    change: (values: Vec3) => Partial<CuboidShape>;
  }[] = [
    {
      title: 'Centre, m',
      names: ['x', 'y', 'z'],
      values: cuboid.center,
      lock: locks.position,
      change: (center) => ({ center }),
    },
    {
      title: 'Size, m',
      names: ['Length', 'Width', 'Height'],
      values: cuboid.size,
      lock: locks.dimensions,
      change: (size) => {
        if (size.some((side, axis) => side < THINNEST && side !== cuboid.size[axis]))
          throw new UserError('invalid', `A side must be at least ${THINNEST} m`);
        return { size };
      },
    },
    {
      title: 'Turn, °',
      names: ['Yaw', 'Pitch', 'Roll'],
      values: [yaw / DEGREE, pitch / DEGREE, roll / DEGREE],
      lock: locks.rotation,
      change: ([y, p, r]) => ({ rotation: turnOf({ yaw: y * DEGREE, pitch: p * DEGREE, roll: r * DEGREE }) }),
    },
  ];
  return (
    <div className={styles.numbers}>
      {rows.map(({ title, names, values, lock, change }) => (
        <Fragment key={title}>
          <span title={lock ? 'The same on every frame' : names.join(', ')}>
            {title}
            {lock && <Lock role="img" aria-hidden={false} aria-label="The same on every frame" />}
          </span>
          {names.map((name, axis) => {
            const commit = (text: string): void => {
              const value = Number(text.trim().replace(',', '.') || Number.NaN);
              if (!(Math.abs(value) < 1e9)) throw new UserError('invalid', `${name}: ${text} is not a usable number`);
              const solid = { ...cuboid, ...change(withPart(values, axis, value)) };
              reshape(sample, seen.frame, [{ track: seen.track.id, solid }]);
            };
            const value = String(Number(values[axis]?.toFixed(3)) + 0);
            const readOnly = !sample.editable || locked;
            return (
              <InlineField
                key={name}
                label={name}
                title={name}
                inputMode="decimal"
                value={value}
                readOnly={readOnly}
                onCommit={commit}
              />
            );
          })}
        </Fragment>
      ))}
    </div>
  );
}

/** The measures of an object in a cloud. A cuboid's can be typed. */
export function SolidFields({ seen }: { seen: Sighting }): ReactNode {
  const sample = useSample();
  const space = spaceOf(sample);
  const shown = useWatch(space.loaded, () =>
    sample.playback.getState().playing ? undefined : space.shown(seen.frame.input),
  );
  const { solid, key } = seen;
  const placed = sameFrame(shown?.frame, seen.frame) ? shown?.placed : undefined;
  const cuboid = solid?.type === 'cuboid' ? solid : undefined;
  const inside = useMemo(
    () => cuboid && placed && pointsInside(cuboid, placed.cloud.positions, placed.pose).length,
    [cuboid, placed],
  );
  const measure = (): string => {
    if (cuboid) return inside === undefined ? '' : `${count(inside, 'point')} inside`;
    if (solid?.type === 'point3d') return `At ${solid.points.flat().join(', ')}`;
    if (solid)
      return `${edgesOf(solid)
        .reduce((sum, [from, to]) => sum + lengthOf(minus(to, from)), 0)
        .toFixed(2)} m long`;
    const mask = maskOf(key.shapes);
    return count(mask ? maskArea(mask) : 0, 'point');
  };
  return (
    <>
      <Row>
        <Fill dim>{measure()}</Fill>
        {cuboid && sample.editable && <ActionIcon small action={fitToPoints} />}
        {cuboid && sample.editable && <ActionIcon small action={turnHeading} />}
        {solid && <ActionIcon small action={lookAtSelection} />}
      </Row>
      {cuboid && <CuboidNumbers key={`${seen.track.id} ${seen.frame.at}`} seen={seen} cuboid={cuboid} />}
    </>
  );
}

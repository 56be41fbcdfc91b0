import type { Input } from '@touchline/model';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import styles from '../picture/picture.module.css';
import { useSample } from '../workspace/context.ts';
import { projectOnto } from './projector.ts';

/** The clouds' points and shapes over a camera's picture, under what is drawn on the picture itself. */
export default function ProjectionLayer({ input }: { input: Input }): ReactNode {
  const sample = useSample();
  const [points, shapes] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  useLayoutEffect(
    () => (points.current && shapes.current ? projectOnto(sample, input, points.current, shapes.current) : undefined),
    [sample, input, points, shapes],
  );
  return (
    <>
      <canvas ref={points} data-projected="points" className={styles.canvas} />
      <canvas ref={shapes} data-projected="shapes" className={styles.canvas} />
    </>
  );
}

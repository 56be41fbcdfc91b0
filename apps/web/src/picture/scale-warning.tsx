import type { Size } from '@touchline/geometry';
import { type Input, shapesAtOtherScale } from '@touchline/model';
import { TriangleAlert, X } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { count, IconButton } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { statedSize } from './frames.ts';
import styles from './picture.module.css';

/** Over a video whose stored shapes may have been drawn on a picture of another size. */
export function ScaleWarning({ input, width, height }: Size & { input: Input }): ReactNode {
  const { table } = useSample();
  const revision = useSampleValue((sample) => sample.table.objects.revision);
  const [dismissed, setDismissed] = useState(false);
  // The index changes in place, and `revision` says when
  const doubtful = useMemo(() => {
    const { objects } = table;
    const shapes = objects.tracks.flatMap(({ id }) => objects.keysOf(id, input.id).flatMap((key) => key.shapes));
    return new Set(shapesAtOtherScale(shapes, { width, height }).map(({ track }) => track)).size;
  }, [table, input.id, width, height, revision]);
  // Where the dataset states a size, shapes count in that, whatever is on screen.
  if (doubtful === 0 || dismissed || statedSize(input)) return null;
  return (
    <p role="note" className={styles.scaleWarning}>
      <TriangleAlert aria-hidden />
      <span>
        {count(doubtful, 'object')} may have been drawn at another size than this video’s {width} × {height}, such as on
        its smaller playable copy. Shapes are exported where you see them here.
      </span>
      <IconButton small icon={X} label="Dismiss the warning" onClick={() => setDismissed(true)} />
    </p>
  );
}

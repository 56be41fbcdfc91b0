import { formatTime, type Millis, messageOf } from '@touchline/model';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Playback } from './playback.ts';
import styles from './thumbnail.module.css';

export interface ThumbnailProps {
  playback: Playback;
  position: Millis;
}

/** The picture at a position, 176 pixels wide, with its time. The caller places it. Nothing where there is no picture. */
export function Thumbnail({ playback, position }: ThumbnailProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [problem, setProblem] = useState<string>();
  const { input } = playback.time(position);
  const source = playback.hasPicture(position) ? playback.source(input) : undefined;
  const frame = playback.frameAt(position);
  useEffect(() => {
    const draw = (picture: HTMLCanvasElement | undefined): void => {
      if (!picture || !canvas.current) return;
      Object.assign(canvas.current, { width: picture.width, height: picture.height });
      canvas.current.getContext('2d')?.drawImage(picture, 0, 0);
      setProblem(undefined);
    };
    source?.thumbnail?.(frame).then(draw, (error: unknown) => setProblem(messageOf(error)));
  }, [source, frame]);
  if (!source?.thumbnail) return null;
  return (
    <figure aria-label="Preview" className={styles.thumbnail}>
      <canvas ref={canvas} width={176} height={99} hidden={problem !== undefined} />
      <figcaption>{problem ?? formatTime(playback.snap(position))}</figcaption>
    </figure>
  );
}

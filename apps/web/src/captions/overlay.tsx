import { isPrediction, type Millis } from '@touchline/model';
import { type ReactNode, useCallback, useSyncExternalStore } from 'react';
import { firstFrom, LANES, type Mark } from '../marks/mark.ts';
import { usePreferences } from '../shell/preferences.ts';
import { together, useRecords } from '../shell/watch.ts';
import { classes } from '../ui/index.ts';
import { useSample } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import styles from './captions.module.css';

/** How long a caption without an end stays up. */
const POINT_MS: Millis = 3000;
const MOST_AT_ONCE = 3;

function showing({ marks, playback }: OpenSample): Mark[] {
  const { points, ranges } = marks.run(LANES.dense);
  const { position } = playback;
  // A caption that starts within the frame on screen belongs to that frame.
  const until = Math.max(playback.moveBy(position, 1), position + 1);
  const begun = ranges.slice(0, firstFrom(ranges, until)).filter(({ end = 0 }) => end >= position);
  return [...begun, ...points.slice(firstFrom(points, position - POINT_MS), firstFrom(points, until))].slice(
    -MOST_AT_ONCE,
  );
}

/** Timed captions, over the video. It renders when one comes or goes, not on every frame. */
export function CaptionOverlay(): ReactNode {
  const sample = useSample();
  const wanted = usePreferences((preferences) => preferences.captionsOverVideo);
  const any = useRecords(sample.table, 'dense').length > 0 && wanted;
  const subscribe = useCallback(
    (listener: () => void) => together(sample.playback.onFrame(listener), sample.changed.on(listener)),
    [sample],
  );
  const ids = useSyncExternalStore(subscribe, () =>
    any
      ? showing(sample)
          .map(({ id }) => id)
          .join('/')
      : '',
  );
  const captions = ids
    .split('/')
    .flatMap((id) => sample.table.live('dense', id) ?? [])
    .filter(({ text }) => text);
  if (captions.length === 0) return null;
  return (
    <div role="note" aria-label="Captions on the video" className={styles.overlay}>
      {captions.map((caption) => (
        <p key={caption.id} dir="auto" className={classes(isPrediction(caption) && styles.predicted)}>
          {caption.text}
        </p>
      ))}
    </div>
  );
}

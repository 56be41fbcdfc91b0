import { formatTime } from '@touchline/model';
import type { ReactNode } from 'react';
import { type StoreApi, useStore } from 'zustand';
import { formatSpan, nameOf } from '../marks/describe.ts';
import { confidenceOf } from '../marks/filter.ts';
import { Thumbnail } from '../player/index.ts';
import { useSample } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Hover } from './pointer.ts';
import styles from './timeline.module.css';
import { clamp } from './viewport.ts';

function contentOf({ playback, viewport, project }: OpenSample, { hit, x }: Hover): ReactNode {
  if (hit.on === 'lane') return undefined;
  if (hit.on === 'pin') return <p>{hit.pin.text}</p>;
  if (hit.on === 'mark') {
    const confidence = confidenceOf(hit.mark.record);
    return (
      <>
        <p>{nameOf(hit.mark.record, project.taxonomy)}</p>
        <time>
          {formatSpan(hit.mark)}
          {confidence !== undefined && ` · predicted, ${confidence.toFixed(2)}`}
        </time>
      </>
    );
  }
  const position = playback.snap(hit.on === 'ruler' ? viewport.at(x) : viewport.overviewAt(x));
  const pictured = playback.hasPicture(position) && playback.source(playback.time(position).input)?.thumbnail;
  return pictured ? <Thumbnail playback={playback} position={position} /> : <time>{formatTime(position)}</time>;
}

/** What is under the pointer. It alone renders as the pointer moves. */
export function HoverCard({ store }: { store: StoreApi<{ hover?: Hover & { origin: DOMRect } }> }): ReactNode {
  const sample = useSample();
  const { hover } = useStore(store);
  const content = hover && contentOf(sample, hover);
  if (!hover || !content) return null;
  const onScale = hover.hit.on === 'ruler' || hover.hit.on === 'overview';
  const left = clamp(hover.origin.left + hover.x, 100, innerWidth - 100);
  return (
    <div aria-hidden className={styles.card} style={{ left, top: hover.origin.top + (onScale ? -4 : hover.y - 16) }}>
      {content}
    </div>
  );
}

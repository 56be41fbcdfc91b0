import { useVirtualizer } from '@tanstack/react-virtual';
import {
  confidenceOf,
  type FrameSpan,
  isKeyframe,
  nameOfTrack,
  type Sighting,
  type Track,
  vectorOf,
} from '@touchline/model';
import { Diamond, Eye, EyeOff, Lock, LockOpen } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { pictureOf, usePictureValue } from '../picture/state.ts';
import { SelectedBy } from '../presence/people.tsx';
import { inSpace } from '../space/state.ts';
import { Fill, IconButton } from '../ui/index.ts';
import { ReviewSign } from '../workflow/review-sign.tsx';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import styles from './objects.module.css';

const ROW_HEIGHT = 30;

function describe(seen: Sighting, cloud: boolean): string {
  const confidence = confidenceOf(seen.key);
  const type = seen.key.shapes.at(-1)?.geometry?.type.replace(/3d$/, '') ?? 'no shape';
  return `${cloud && type === 'mask' ? 'points' : type}${confidence === undefined ? '' : ` ${confidence.toFixed(2)}`}`;
}

function whereElse({ table: { objects } }: OpenSample, track: Track, { input }: FrameSpan): string {
  const inputs = objects.inputsOf(track.id);
  return inputs.length > 0 && !inputs.includes(input) ? 'other view' : 'not here';
}

function ObjectRow({ track, frame }: { track: Track; frame: FrameSpan }): ReactNode {
  const [sample, taxonomy] = [useSample(), useTaxonomy()];
  const hidden = usePictureValue((picture) => picture.hidden.has(track.id));
  const locked = usePictureValue((picture) => picture.locked.has(track.id));
  const [name, seen] = [nameOfTrack(track, { taxonomy }), sample.table.objects.sighting(track, frame)];
  return (
    <>
      <button
        type="button"
        className={styles.name}
        onClick={({ shiftKey, ctrlKey, metaKey }) =>
          shiftKey || ctrlKey || metaKey ? sample.toggle(track.id) : sample.goTo(track.id)
        }
      >
        <Swatch
          color={taxonomy.categories.get(track.category).color}
          predicted={seen && confidenceOf(seen.key) !== undefined}
        />
        <Fill dim={!seen || hidden} title={name}>
          {name}
        </Fill>
        {seen && vectorOf(seen) && isKeyframe(seen) && <Diamond role="img" aria-hidden={false} aria-label="Keyframe" />}
        <small>{seen ? describe(seen, inSpace(sample)) : whereElse(sample, track, frame)}</small>
      </button>
      <SelectedBy id={track.id} />
      <ReviewSign id={track.id} />
      <IconButton
        small
        icon={hidden ? EyeOff : Eye}
        label={`Hide ${name}`}
        pressed={hidden}
        onClick={() => pictureOf(sample).setHidden([track.id], !hidden)}
      />
      <IconButton
        small
        icon={locked ? Lock : LockOpen}
        label={`Lock ${name}`}
        pressed={locked}
        onClick={() => pictureOf(sample).setLocked([track.id], !locked)}
      />
    </>
  );
}

export function ObjectList({ tracks, frame }: { tracks: readonly Track[]; frame: FrameSpan }): ReactNode {
  const { selection } = useSample().state;
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: tracks.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const last = [...selection].at(-1);
  const wanted = tracks.findIndex(({ id }) => id === last);
  useEffect(() => {
    if (wanted >= 0) rows.scrollToIndex(wanted);
  }, [rows, wanted]);
  return (
    <div ref={scroller} className={styles.list}>
      <ul aria-label="Objects" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const track = tracks[index];
          return (
            track && (
              <li key={track.id} aria-current={selection.has(track.id)} style={{ top: start, height: ROW_HEIGHT }}>
                <ObjectRow track={track} frame={frame} />
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}

import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight, MessageSquare, TriangleAlert, Users } from 'lucide-react';
import { type ReactNode, type RefObject, useSyncExternalStore } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { classes, Fill, Keys } from '../ui/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { Lane } from './lanes.ts';
import { LANE_HEIGHT } from './scene.ts';
import { type Plot, readingAt } from './signals.ts';
import styles from './timeline.module.css';

/** A signal's value at the playhead. */
function Reading({ plot }: { plot: Plot }): ReactNode {
  const { playback } = useSample();
  const words = useSyncExternalStore(playback.onFrame, () =>
    readingAt(plot, playback.position - playback.clock.offset(plot.input)),
  );
  return <span className={styles.count}>{words}</span>;
}

function LaneName({ lane }: { lane: Lane }): ReactNode {
  const { project, editable } = useSample();
  const size = useSampleValue(({ marks }) => marks.size(lane.id));
  const words = (
    <>
      <Fill title={lane.name}>{lane.name}</Fill>
      {lane.unlisted && <TriangleAlert aria-label="Not in the taxonomy" className={styles.unlisted} />}
      {lane.plot && <Reading plot={lane.plot} />}
      {size > 0 && <span className={styles.count}>{size.toLocaleString('en')}</span>}
    </>
  );
  if (lane.kind === 'open' || lane.kind === 'folded') {
    const others = project.preferences.foldedHeads.filter((id) => id !== lane.id);
    const open = lane.kind === 'open';
    return (
      <button
        type="button"
        className={classes(styles.lane, styles.head)}
        aria-expanded={open}
        onClick={() => project.prefer({ foldedHeads: open ? [...others, lane.id] : others })}
      >
        {open ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
        {words}
      </button>
    );
  }
  const Icon = lane.kind === 'shares' ? Users : MessageSquare;
  return (
    <div className={styles.lane}>
      {lane.color ? (
        <Swatch color={lane.color} range={lane.kind !== 'label'} />
      ) : (
        lane.name !== '' && !lane.plot && <Icon aria-hidden />
      )}
      {words}
      {lane.key && editable && <Keys chord={lane.key} />}
    </div>
  );
}

export interface GutterProps {
  lanes: readonly Lane[];
  scroller: RefObject<HTMLDivElement | null>;
  onScroll: (top: number) => void;
}

/** The lanes' names. Its scrolling is the timeline's. */
export function Gutter({ lanes, scroller, onScroll }: GutterProps): ReactNode {
  const list = useVirtualizer({
    count: lanes.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LANE_HEIGHT,
    overscan: 20,
  });
  return (
    <div
      ref={scroller}
      className={styles.gutter}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls has to be reachable by keyboard
      tabIndex={0}
      onScroll={(event) => onScroll(event.currentTarget.scrollTop)}
    >
      <ul aria-label="Lanes" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const lane = lanes[index];
          return (
            lane && (
              <li key={lane.id} style={{ top: start, height: LANE_HEIGHT }}>
                <LaneName lane={lane} />
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}

import { type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { createStore, useStore } from 'zustand';
import { ActionIcon } from '../actions/controls.tsx';
import { usePins } from '../comments/threads.ts';
import { redo, undo } from '../marks/actions.ts';
import { useProjectPreferences } from '../shell/preferences.ts';
import { together } from '../shell/watch.ts';
import { Fill } from '../ui/index.ts';
import { type Band, useBands } from '../workflow/bands.ts';
import { useSample, useSampleValue, useTaxonomy } from '../workspace/context.ts';
import { zoomIn, zoomOut, zoomToFit } from './actions.ts';
import { Gutter } from './gutter.tsx';
import { HoverCard } from './hover-card.tsx';
import { bandLane, type Lane, lanesOf, trackLaneId, trackLanes } from './lanes.ts';
import { Painter } from './painter.ts';
import { type Hover, listenToPointer } from './pointer.ts';
import { LANE_HEIGHT, LANES_TOP, Scene } from './scene.ts';
import { signalLanes } from './signals.ts';
import styles from './timeline.module.css';

function useLanes(bands: readonly Band[]): Lane[] {
  const { project, marks } = useSample();
  const taxonomy = useTaxonomy();
  const { foldedHeads, labelKeys } = useProjectPreferences(project.name);
  const only = useStore(project.store, ({ filter }) => filter.labels);
  const used = useSampleValue(() => marks.lanes().join('/'));
  const tracks = useSampleValue(({ table }) => table.objects.tracks);
  const inputs = useSampleValue(({ table }) => table.all('input'));
  const signals = useMemo(() => signalLanes(inputs, foldedHeads), [inputs, foldedHeads]);
  const rows = new Set(bands.map(({ row }) => row)).size;
  return useMemo(
    () => [
      ...Array.from({ length: rows }, (_, row) => bandLane(row)),
      ...lanesOf(taxonomy, used.split('/'), { foldedHeads, labelKeys, only }),
      ...signals,
      ...trackLanes(tracks, taxonomy, foldedHeads),
    ],
    [rows, taxonomy, used, foldedHeads, labelKeys, only, signals, tracks],
  );
}

export function Timeline(): ReactNode {
  const sample = useSample();
  const bands = useBands();
  const lanes = useLanes(bands);
  const pins = usePins();
  const [scene] = useState(() => new Scene(sample));
  const [hovering] = useState(() => createStore<{ hover?: Hover & { origin: DOMRect } }>(() => ({})));
  const still = useRef<HTMLCanvasElement>(null);
  const live = useRef<HTMLCanvasElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(undefined);

  useLayoutEffect(() => {
    const canvas = live.current;
    if (!still.current || !canvas || !scroller.current) return;
    painter.current = new Painter(scene, still.current, canvas);
    const stopListening = listenToPointer(scene, canvas, {
      scroller: scroller.current,
      hover: (hover) => hovering.setState({ hover: hover && { ...hover, origin: canvas.getBoundingClientRect() } }),
      repaint: painter.current.repaintLive,
    });
    return together(stopListening, painter.current.stop);
  }, [scene, hovering]);

  useLayoutEffect(() => {
    Object.assign(scene, { lanes, pins, bands });
    painter.current?.repaint();
  }, [scene, lanes, pins, bands]);

  // What was just tagged or stepped to may lie in a lane that is scrolled away.
  const lone = useSampleValue(({ state }) =>
    state.selection.size === 1
      ? (sample.selectedMarks()[0]?.lane ?? trackLaneId([...state.selection].join()))
      : undefined,
  );
  useEffect(() => {
    const y = lone === undefined ? undefined : scene.middle(lone);
    if (y === undefined || scene.height === 0 || sample.viewport.held) return;
    const [above, below] = [y - LANE_HEIGHT / 2 - LANES_TOP, y + LANE_HEIGHT / 2 - scene.height];
    scroller.current?.scrollBy(0, Math.min(above, Math.max(below, 0)));
  }, [sample, scene, lone]);

  const shares = bands.map(({ description }) => description).join('; ');
  const scrolled = (top: number): void => {
    scene.scrollTop = top;
    painter.current?.repaint();
  };
  return (
    <div className={styles.timeline} style={{ gridTemplateRows: `${LANES_TOP}px minmax(0, 1fr)` }}>
      <div className={styles.tools}>
        {sample.editable && <ActionIcon action={undo} />}
        {sample.editable && <ActionIcon action={redo} />}
        <Fill />
        <ActionIcon action={zoomOut} />
        <ActionIcon action={zoomIn} />
        <ActionIcon action={zoomToFit} />
      </div>
      <Gutter lanes={lanes} scroller={scroller} onScroll={scrolled} />
      <div className={styles.layers}>
        <canvas ref={still} />
        <canvas
          ref={live}
          role="img"
          aria-label={`Timeline. The event table lists the same annotations.${shares && ` Shares: ${shares}.`}`}
        />
      </div>
      <HoverCard store={hovering} />
    </div>
  );
}

import { clamp, type Millis, type RecordId, randomId, type Spot } from '@touchline/model';
import {
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { usePlaybackState } from '../player/index.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import { startComment } from './actions.ts';
import { useDraft } from './drafts.ts';
import { visitThread } from './jump.ts';
import styles from './spots.module.css';
import { useThreads } from './threads.ts';

type Point = Pick<Spot, 'x' | 'y'>;

/** One frame is too short to notice while playing. */
const LINGER_MS = 1000;
const STEPS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function placeAt({ x, y }: Point): CSSProperties {
  return { left: `${x * 100}%`, top: `${y * 100}%` };
}

function within(fraction: number): number {
  return Math.round(clamp(fraction, 0, 1) * 1e5) / 1e5;
}

function pointOf({
  clientX,
  clientY,
  currentTarget,
}: Pick<PointerEvent, 'clientX' | 'clientY' | 'currentTarget'>): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: within((clientX - left) / width), y: within((clientY - top) / height) };
}

/** Shows its children on their own frame or range. */
function WhileOn({ start, end = start, children }: { start: Millis; end?: Millis; children: ReactNode }): ReactNode {
  const { playback } = useSample();
  const { playing } = usePlaybackState(playback);
  const last = playing ? Math.max(end, start + LINGER_MS) : end;
  const on = useSyncExternalStore(
    playback.onFrame,
    () => playback.position >= playback.snap(start) && playback.position <= last,
  );
  return on && children;
}

/** Takes one click or, by the arrow keys and Enter, one point. As an open dialog it has all the keys. */
function Aim({ input }: { input: RecordId }): ReactNode {
  const sample = useSample();
  const [draft, keepDraft] = useDraft(sample);
  const [point, setPoint] = useState<Point>({ x: 0.5, y: 0.5 });
  const area = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const { watched = input } = sample.playback.getState();
    if (watched === input) area.current?.focus();
    const leave = ({ target }: Event): void => {
      if (!(target instanceof Element && target.closest('[data-aim]'))) sample.set({ pointing: false });
    };
    const cancel = ({ key }: { key: string }): void => {
      if (key === 'Escape') sample.set({ pointing: false });
    };
    const stop = new AbortController();
    addEventListener('pointerdown', leave, { capture: true, signal: stop.signal });
    addEventListener('keydown', cancel, { signal: stop.signal });
    return () => stop.abort();
  }, [sample, input]);
  const choose = (chosen: Point): void => {
    const position_ms = Math.round(sample.playback.position);
    keepDraft({ id: randomId(), text: draft?.text ?? '', position_ms, spot: { input, ...chosen } });
    startComment(sample);
  };
  const onKey = (event: KeyboardEvent): void => {
    const [across, down] = STEPS[event.key] ?? [0, 0];
    const step = event.shiftKey ? 0.001 : 0.01;
    if (event.key !== 'Tab') event.preventDefault();
    if (event.key === 'Enter') choose(point);
    else setPoint({ x: within(point.x + across * step), y: within(point.y + down * step) });
  };
  return (
    <div
      ref={area}
      role="dialog"
      aria-label="Choose a spot"
      data-aim
      data-state="open"
      tabIndex={-1}
      className={styles.aim}
      onPointerMove={(event) => setPoint(pointOf(event))}
      onPointerUp={(event) => choose(pointOf(event))}
      onKeyDown={onKey}
    >
      <span className={styles.ring} style={placeAt(point)} />
      <p>Click the spot, or use the arrows and Enter. Esc cancels.</p>
    </div>
  );
}

/** The pins in one view's picture. It fills a box that is exactly that picture. */
export function Spots({ input }: { input: RecordId }): ReactNode {
  const sample = useSample();
  const threads = useThreads();
  const [draft] = useDraft(sample);
  const current = useSampleValue(({ state }) => state.thread);
  const pointing = useSampleValue(({ state }) => state.pointing);
  return (
    <>
      {threads.map((thread) => {
        const { first, position, end, resolved, replies } = thread;
        if (first.spot?.input !== input || position === undefined || (resolved && first.id !== current)) return null;
        return (
          <WhileOn key={first.id} start={position} end={end}>
            <span className={styles.ring} style={placeAt(first.spot)} data-current={first.id === current}>
              <button
                type="button"
                aria-label={`Comment by ${first.author.name} on this spot`}
                title={`${first.author.name}: ${first.text}`}
                onClick={() => visitThread(sample, thread)}
              />
              <small aria-hidden>{replies.length + 1}</small>
            </span>
          </WhileOn>
        );
      })}
      {draft?.spot?.input === input && draft.position_ms !== undefined && (
        <WhileOn start={draft.position_ms} end={draft.end_ms}>
          <span className={styles.ring} style={placeAt(draft.spot)} data-current />
        </WhileOn>
      )}
      {pointing && <Aim input={input} />}
    </>
  );
}

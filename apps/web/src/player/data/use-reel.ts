import type { Input } from '@touchline/model';
import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import { MediaApi } from '../views/media-api.ts';
import type { ViewProps } from '../views/view.ts';
import type { OpenReel, Reel } from './reel.ts';

export type ReelPhase =
  { name: 'loading' } | { name: 'ready'; note: string | undefined } | { name: 'failed'; error: unknown };

export interface ReelState {
  canvas: RefObject<HTMLCanvasElement | null>;
  phase: ReelPhase;
  retry(): void;
}

function paintOn(canvas: HTMLCanvasElement, reel: Reel, time: number): void {
  const size = { width: canvas.clientWidth, height: canvas.clientHeight };
  const [width, height] = [Math.round(size.width * devicePixelRatio), Math.round(size.height * devicePixelRatio)];
  const context = canvas.getContext('2d');
  if (!context || width * height === 0) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.save();
  context.scale(devicePixelRatio, devicePixelRatio);
  const painted = reel.paint(context, size, time);
  context.restore();
  canvas.ariaBusy = String(!painted);
  if (painted) canvas.setAttribute('aria-description', painted.description);
}

/** Opens an input, and keeps a canvas showing it at the playhead without rendering. */
export function useReel(
  open: OpenReel,
  { input, url, playback, onMediaChange, onSize }: ViewProps,
  over?: Input,
): ReelState {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [phase, setPhase] = useState<ReelPhase>({ name: 'loading' });
  const [attempt, setAttempt] = useState(0);

  const start = useEffectEvent((): (() => void) => {
    const stop = new AbortController();
    const { signal } = stop;
    let reel: Reel | undefined;
    const paint = (): void => {
      if (reel && canvas.current && !signal.aborted)
        paintOn(canvas.current, reel, playback.position - playback.clock.offset(input.id));
    };
    const failed = (error: unknown): void => {
      if (signal.aborted) return;
      stop.abort();
      playback.attach(input.id, 'unavailable');
      setPhase({ name: 'failed', error });
    };
    const resizes = new ResizeObserver(paint);
    if (canvas.current) resizes.observe(canvas.current);
    const stops = [playback.onFrame(paint), playback.subscribe(paint)];
    setPhase({ name: 'loading' });
    open({ input, over, api: new MediaApi(url), playback, signal, loaded: paint, failed }).then((opened) => {
      if (signal.aborted) return;
      reel = opened;
      if (opened.size) onSize?.(opened.size);
      playback.attach(input.id, opened.frames ? { frames: opened.frames, show: paint } : 'unavailable');
      setPhase({ name: 'ready', note: opened.note });
      paint();
    }, failed);
    return () => {
      stop.abort();
      resizes.disconnect();
      for (const one of stops) one();
      playback.attach(input.id, undefined);
    };
  });
  // A record is a new object whenever it has been edited, and its rate or its start may then be another.
  useEffect(() => start(), [input, over, url, playback, attempt]);
  useEffect(
    () => (phase.name === 'failed' ? onMediaChange(() => setAttempt((n) => n + 1)) : undefined),
    [phase, onMediaChange],
  );
  return { canvas, phase, retry: () => setAttempt(attempt + 1) };
}

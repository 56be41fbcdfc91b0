import { distance, type Point } from '@touchline/geometry';
import { clamp } from '@touchline/model';
import { attempt } from '../ui/index.ts';
import { selectedItems } from './gestures/gesture.ts';
import { removeVertex } from './gestures/reshape.ts';
import { handOf } from './hand.ts';
import { handleAt, itemAt } from './hit.ts';
import type { Surface } from './surface.ts';
import { SELECT, toolIn } from './tools.ts';

/** How near a mouse or a pen, and a finger, must come, on screen. */
export const [REACH, FINGER_REACH] = [7, 16];

/** The middle of one or two pointers, and how far they are apart. */
export function gripOf(pointers: ReadonlyMap<number, Point>): { middle: Point; spread: number } {
  const [a = [0, 0] as const, b = a] = pointers.values();
  return { middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], spread: distance(a, b) };
}

function pixelsOf({ deltaMode }: WheelEvent): number {
  return deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 24;
}

/** How much a turn of the wheel zooms in. A pinch on a trackpad comes as a wheel with Ctrl, in small steps. */
export function wheelFactor(event: WheelEvent): number {
  return 2 ** (-clamp(event.deltaY * pixelsOf(event) * (event.ctrlKey ? 5 : 1), -200, 200) / 300);
}

/**
 * Turns a canvas's pointer events into gestures. One pointer uses the tool. Two fingers, or the middle or right button,
 * steer the camera until all are lifted.
 */
export function listenToPointer(surface: Surface, canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const { sample, camera } = surface;
  const hand = handOf(sample);
  const pointers = new Map<number, Point>();
  let mode: 'idle' | 'tool' | 'camera' = 'idle';
  /** The gesture as it was before this press, to go back to if the press turns out to be half of a pinch. */
  let before = hand.gesture;
  let pen = false;

  const on = <K extends keyof HTMLElementEventMap>(name: K, listener: (event: HTMLElementEventMap[K]) => void): void =>
    canvas.addEventListener(name, (event) => attempt(() => listener(event)), { signal, passive: false });
  const screenPoint = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const pointOf = (event: MouseEvent): Point => camera.toPicture(screenPoint(event));
  const takeBack = (): void => {
    if (mode === 'tool' && hand.gesture) hand.set(before);
  };

  const applyTool = (event: PointerEvent): void => {
    const point = pointOf(event);
    sample.project.store.setState({ following: undefined });
    sample.playback.pause();
    sample.playback.watch(surface.input.id);
    const board = surface.board();
    [mode, before] = ['tool', hand.gesture];
    hand.point(board.frame, point);
    if (before) hand.advance((gesture) => gesture.press?.(point));
    else hand.set(toolIn(sample).begin(board, { point, shift: event.shiftKey, alt: event.altKey }));
  };
  /** With the selection tool, a finger on nothing drags a zoomed picture. */
  const dragsPicture = (event: PointerEvent): boolean => {
    if (event.pointerType !== 'touch' || toolIn(sample) !== SELECT || camera.zoom === 1) return false;
    const board = surface.board();
    return !itemAt(board.items(), pointOf(event), board.reach);
  };

  on('pointerdown', (event) => {
    // A hand that rests on the glass beside a pen is no gesture.
    if (pen && mode === 'tool' && event.pointerType === 'touch') return;
    pen = event.pointerType === 'pen';
    surface.reach = event.pointerType === 'touch' ? FINGER_REACH : REACH;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, screenPoint(event));
    if (pointers.size === 1 && event.button === 0 && !dragsPicture(event)) return applyTool(event);
    takeBack();
    mode = 'camera';
  });

  on('pointermove', (event) => {
    if (mode !== 'idle' && !pointers.has(event.pointerId)) return;
    if (mode === 'camera') {
      const from = gripOf(pointers);
      const to = gripOf(pointers.set(event.pointerId, screenPoint(event)));
      if (from.spread > 0) camera.zoomBy(to.spread / from.spread, from.middle);
      camera.panBy([to.middle[0] - from.middle[0], to.middle[1] - from.middle[1]]);
      return hand.zoomed.emit();
    }
    if (mode === 'tool') pointers.set(event.pointerId, screenPoint(event));
    if (hand.gesture && !surface.isActive) return;
    hand.point(surface.frame, pointOf(event));
    // Browsers give these only on secure pages.
    const all = event.getCoalescedEvents?.() ?? [];
    for (const one of all.length > 0 ? all : [event]) hand.advance((gesture) => gesture.move(pointOf(one)));
  });

  const lift = (event: PointerEvent, end: () => void): void => {
    if (!pointers.delete(event.pointerId)) return;
    if (mode === 'tool') end();
    if (pointers.size === 0) mode = 'idle';
  };
  on('pointerup', (event) => lift(event, () => hand.advance((gesture) => gesture.release(pointOf(event)))));
  on('pointercancel', (event) => lift(event, takeBack));
  on('pointerleave', () => hand.pointerOn(surface.input.id) && hand.point(surface.frame, undefined));

  on('dblclick', (event) => {
    if (toolIn(sample) !== SELECT || !sample.editable) return;
    const board = surface.board();
    const handle = handleAt(selectedItems(board), pointOf(event), board.reach);
    if (handle) removeVertex(board, handle);
  });
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    camera.zoomBy(wheelFactor(event), screenPoint(event));
    camera.panBy([-event.deltaX * pixelsOf(event), 0]);
    hand.zoomed.emit();
  });
}

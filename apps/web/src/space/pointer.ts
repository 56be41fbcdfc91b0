import { invertPose, type Point, transform } from '@touchline/geometry';
import { sameFrame } from '../picture/frames.ts';
import { handOf } from '../picture/hand.ts';
import { FINGER_REACH, gripOf, REACH, wheelFactor } from '../picture/pointer.ts';
import { pictureOf } from '../picture/state.ts';
import { SELECT, toolIn } from '../picture/tools.ts';
import { attempt } from '../ui/index.ts';
import { placeUnder } from './gestures/board.ts';
import { BEGIN } from './gestures/by-tool.ts';
import { removeVertex } from './gestures/reshape.ts';
import { gripUnder, ORBIT_PACE } from './gestures/select.ts';
import { bodyAt } from './hit.ts';
import { boxAround } from './solids.ts';
import { spaceOf } from './state.ts';
import type { SpaceSurface } from './surface.ts';

/**
 * Turns a canvas's pointer events into gestures. One pointer uses the tool. The right button turns the view; the middle one,
 * Shift with the right one, or two fingers move it.
 */
export function listenToPointer(surface: SpaceSurface, canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const { sample } = surface;
  const [hand, space] = [handOf(sample), spaceOf(sample)];
  const pointers = new Map<number, Point>();
  let mode: 'idle' | 'tool' | 'orbit' | 'pan' = 'idle';
  /** The gesture as it was before this press, to go back to if the press turns out to be half of a pinch. */
  let before = hand.gesture;

  const on = <K extends keyof HTMLElementEventMap>(name: K, listener: (event: HTMLElementEventMap[K]) => void): void =>
    canvas.addEventListener(name, (event) => attempt(() => listener(event)), { signal, passive: false });
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const takeBack = (): void => {
    if (mode === 'tool' && hand.gesture) hand.set(before);
  };

  const applyTool = (event: PointerEvent): void => {
    const point = pointOf(event);
    sample.playback.pause();
    sample.playback.watch(surface.input.id);
    const board = surface.boardAt(point);
    // What is drawn goes on the frame that is seen, so nothing begins while another is on its way.
    if (!board || !sameFrame(board.frame, pictureOf(sample).row.frame)) return;
    [mode, before] = ['tool', hand.gesture];
    hand.point(board.frame, undefined);
    if (before) hand.advance((gesture) => gesture.press?.(point));
    else hand.set(BEGIN[toolIn(sample).space.does](board, { point, shift: event.shiftKey, alt: event.altKey }));
  };

  const steer = (from: ReturnType<typeof gripOf>, to: ReturnType<typeof gripOf>): void => {
    const [across, down] = [to.middle[0] - from.middle[0], to.middle[1] - from.middle[1]];
    if (mode === 'orbit') return void space.orbit(-across * ORBIT_PACE, down * ORBIT_PACE);
    const { distance, elevation } = space.viewpoint;
    const metres = distance / (surface.views.get('Perspective')?.sight.scale ?? 1);
    space.pan((down * metres) / Math.max(Math.sin(elevation), 0.3), across * metres);
    if (from.spread > 0 && to.spread > 0) space.zoomBy(to.spread / from.spread);
  };

  on('pointerdown', (event) => {
    surface.reach = event.pointerType === 'touch' ? FINGER_REACH : REACH;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    if (pointers.size === 1 && event.button === 0) return applyTool(event);
    takeBack();
    mode = event.button === 2 && !event.shiftKey ? 'orbit' : 'pan';
  });

  on('pointermove', (event) => {
    if (mode !== 'idle' && !pointers.has(event.pointerId)) return;
    const [point, from] = [pointOf(event), gripOf(pointers)];
    if (mode !== 'idle') pointers.set(event.pointerId, point);
    surface.point(point);
    if (mode === 'orbit' || mode === 'pan') steer(from, gripOf(pointers));
    else if (surface.isActive) hand.advance((gesture) => gesture.move(point));
  });

  const lift = (event: PointerEvent, end: () => void): void => {
    if (!pointers.delete(event.pointerId)) return;
    if (mode === 'tool') end();
    if (pointers.size === 0) mode = 'idle';
  };
  on('pointerup', (event) => lift(event, () => hand.advance((gesture) => gesture.release(pointOf(event)))));
  on('pointercancel', (event) => lift(event, takeBack));
  on('pointerleave', () => surface.point(undefined));

  // On a vertex it takes that away. Anywhere else, the view turns about that place from then on.
  on('dblclick', (event) => {
    const point = pointOf(event);
    const board = toolIn(sample) === SELECT ? surface.boardAt(point) : undefined;
    const held = board && gripUnder(board, point);
    if (board && held?.grip.kind === 'vertex') return removeVertex(board, held.body, held.grip);
    if (!board || board.eye.flat) return;
    const body = bodyAt(board.eye, board.contents().bodies, point, board.reach);
    const place = body ? boxAround(body.solid).center : placeUnder(board, point);
    if (place) space.look({ target: transform(invertPose(board.shown.ego), place) });
  });
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    const board = surface.boardAt(pointOf(event));
    if (!board || mode === 'tool') return;
    if (board.eye.flat) return space.zoomSides(wheelFactor(event));
    sample.project.store.setState({ following: undefined });
    const { ego } = board.shown;
    const under = placeUnder(board, pointOf(event), transform(ego, space.viewpoint.target)[2]);
    // Near the horizon the pointer is over ground that is miles away.
    const near = under && board.eye.depthOf(under) < space.viewpoint.distance * 3;
    space.zoomBy(wheelFactor(event), near ? transform(invertPose(ego), under) : undefined);
  });
}

import { tag } from '../events/tagging.ts';
import { attempt } from '../ui/index.ts';
import { type Gesture, press } from './gestures.ts';
import { type Hit, hitTest } from './hit.ts';
import { LANE_HEIGHT, LANES_TOP, OVERVIEW_HEIGHT, type Point, type Scene } from './scene.ts';

export interface Hover extends Point {
  hit: Hit;
}

export interface PointerHost {
  /** The element that scrolls the lanes. */
  scroller: HTMLElement;
  hover(hover: Hover | undefined): void;
  repaint(): void;
}

function cursorFor(hit: Hit, editable: boolean): string {
  if (hit.on === 'mark') return hit.edge && editable ? 'ew-resize' : 'pointer';
  return { overview: 'grab', ruler: 'col-resize', pin: 'pointer', lane: 'default' }[hit.on];
}

function showPointer(scene: Scene, point: Point | undefined): void {
  const { document, viewport } = scene.sample;
  if (!point || point.y < OVERVIEW_HEIGHT) {
    document.peers.show({ pointer: undefined });
    return;
  }
  const lane = point.y < LANES_TOP ? undefined : (scene.laneAt(point.y) ?? scene.lanes.at(-1));
  const y = lane && (point.y - (scene.middle(lane.id) ?? point.y)) / LANE_HEIGHT;
  document.peers.show({ pointer: { at: Math.round(viewport.at(point.x)), lane: lane?.id ?? 'ruler', y } });
}

/** The wheel zooms around the pointer, except that over lanes which do not fit it scrolls them. Ctrl always zooms. */
function turnWheel(scene: Scene, event: WheelEvent, { x, y }: Point, scroller: HTMLElement): void {
  const { viewport, project } = scene.sample;
  const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LANE_HEIGHT;
  const [across, down] = [event.deltaX * unit, event.deltaY * unit];
  const scrolls = y >= LANES_TOP && scroller.scrollHeight > scroller.clientHeight;
  project.store.setState({ following: undefined });
  if (event.shiftKey || Math.abs(across) > Math.abs(down)) {
    viewport.panTo(viewport.start + (across || down) * viewport.msPerPixel);
  } else if (scrolls && !event.ctrlKey && !event.metaKey) scroller.scrollTop += down;
  else {
    // A pinch comes as Ctrl with small steps.
    const speed = event.ctrlKey && Math.abs(down) < 40 ? 0.012 : 0.003;
    viewport.zoom(Math.exp(-down * speed), y < OVERVIEW_HEIGHT ? viewport.start + viewport.span / 2 : viewport.at(x));
  }
}

/** Turns the pointer's events on a canvas into gestures. Returns the way to stop. */
export function listenToPointer(scene: Scene, canvas: HTMLCanvasElement, host: PointerHost): () => void {
  const { sample } = scene;
  const stop = new AbortController();
  let gesture: Gesture | undefined;

  const on = <K extends keyof HTMLElementEventMap>(
    type: K,
    handle: (event: HTMLElementEventMap[K], at: Point) => void,
  ): void => {
    const listener = (event: HTMLElementEventMap[K]): void => {
      if (
        !(event instanceof MouseEvent) ||
        (event instanceof PointerEvent && event.type.startsWith('pointer') && !event.isPrimary)
      )
        return;
      const box = canvas.getBoundingClientRect();
      attempt(() => handle(event, { x: event.clientX - box.left, y: event.clientY - box.top }));
    };
    canvas.addEventListener(type, listener, { signal: stop.signal, passive: false });
  };
  const end = (): void => {
    gesture?.finish?.();
    gesture = undefined;
    sample.viewport.held = false;
    host.repaint();
  };

  on('pointerdown', (event, at) => {
    if (event.button > 1) return;
    canvas.setPointerCapture(event.pointerId);
    sample.viewport.held = true;
    host.hover(undefined);
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    gesture = press(scene, { ...at, adding, panning: event.button === 1 || event.pointerType === 'touch' });
  });
  on('pointermove', (_event, at) => {
    showPointer(scene, at);
    if (gesture) {
      const next = gesture.move?.(at);
      next?.move?.(at);
      gesture = next ?? gesture;
      return;
    }
    const hit = hitTest(scene, at);
    canvas.style.cursor = cursorFor(hit, sample.editable);
    host.hover({ ...at, hit });
  });
  on('pointerup', () => {
    attempt(() => gesture?.release?.());
    end();
  });
  on('pointercancel', end);
  on('pointerleave', () => {
    showPointer(scene, undefined);
    host.hover(undefined);
  });
  on('dblclick', (_event, at) => {
    const hit = hitTest(scene, at);
    if (hit.on !== 'lane' || hit.lane?.kind !== 'label' || !sample.editable) return;
    tag(sample, hit.lane.id, { position: sample.playback.snap(sample.viewport.at(at.x)), playing: false });
  });
  on('wheel', (event, at) => {
    event.preventDefault();
    host.hover(undefined);
    turnWheel(scene, event, at, host.scroller);
  });
  return () => {
    stop.abort();
    end();
  };
}

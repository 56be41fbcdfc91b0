import { usePreferences } from '../shell/preferences.ts';
import { together } from '../shell/watch.ts';
import { Brush, readTheme, type Theme } from './brush.ts';
import { drawLive } from './draw-live.ts';
import { drawStill } from './draw-still.ts';
import { Glide } from './glide.ts';
import type { Scene } from './scene.ts';

/** Draws a scene on two canvases, each at most once a frame and only when it has changed. React is not involved. */
export class Painter {
  readonly stop: () => void;
  readonly #scene: Scene;
  readonly #still: HTMLCanvasElement;
  readonly #live: HTMLCanvasElement;
  readonly #glide = new Glide();
  #theme: Theme | undefined;
  #stale = true;
  #request: number | undefined;

  constructor(scene: Scene, still: HTMLCanvasElement, live: HTMLCanvasElement) {
    this.#scene = scene;
    this.#still = still;
    this.#live = live;
    const { changed, viewport, playback, document, project } = scene.sample;
    const sizes = new ResizeObserver(() => {
      ({ width: viewport.width, height: scene.height } = live.getBoundingClientRect());
      this.#stale = true;
      // At once, or the old picture would show stretched for a frame.
      this.#paint(performance.now());
    });
    sizes.observe(live);
    void window.document.fonts.ready.then(this.repaint);
    this.stop = together(
      changed.on(this.repaint),
      viewport.changed.on(this.repaint),
      playback.subscribe(this.repaint),
      playback.onFrame(this.repaintLive),
      document.peers.changed.on(this.repaintLive),
      project.document.peers.changed.on(this.repaintLive),
      usePreferences.subscribe(() => {
        this.#theme = undefined;
        this.repaint();
      }),
      () => sizes.disconnect(),
      () => cancelAnimationFrame(this.#request ?? 0),
    );
  }

  readonly repaint = (): void => {
    this.#stale = true;
    this.repaintLive();
  };

  readonly repaintLive = (): void => {
    this.#request ??= requestAnimationFrame((time) => {
      this.#request = undefined;
      this.#paint(time);
    });
  };

  #paint(time: number): void {
    if (this.#stale) {
      this.#stale = false;
      this.#draw(this.#still, drawStill);
      const { start, end } = this.#scene.sample.viewport;
      Object.assign(this.#live.dataset, { start, end });
    }
    this.#glide.frame(time);
    this.#draw(this.#live, (brush) => drawLive(brush, this.#glide));
    if (this.#glide.moving && this.#live.isConnected) this.repaintLive();
  }

  #draw(canvas: HTMLCanvasElement, draw: (brush: Brush) => void): void {
    const context = canvas.getContext('2d');
    const ratio = devicePixelRatio;
    const width = Math.round(this.#scene.sample.viewport.width * ratio);
    const height = Math.round(this.#scene.height * ratio);
    if (!context || height === 0) return;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.scale(ratio, ratio);
    this.#theme ??= readTheme();
    draw(new Brush(context, this.#scene, this.#theme));
  }
}

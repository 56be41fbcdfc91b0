import type { Size } from '@touchline/geometry';
import { count, type FrameSpan, type Input, nameOfTrack, picturePath, UserError } from '@touchline/model';
import { colorsIn } from '../presence/colors.ts';
import { usePreferences } from '../shell/preferences.ts';
import { together } from '../shell/watch.ts';
import { Glide } from '../timeline/glide.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Camera } from './camera.ts';
import { drawMine, drawPeer } from './draw-live.ts';
import { drawBlank, drawCandidates, drawObjects } from './draw-objects.ts';
import { rowOf, sameFrame, statedSize } from './frames.ts';
import { type Board, selectedItems } from './gestures/gesture.ts';
import { handOf } from './hand.ts';
import { Pen } from './pen.ts';
import { listenToPointer } from './pointer.ts';
import { blankOf, type Item, Scene } from './scene.ts';
import { pictureOf } from './state.ts';
import { useTool } from './tools.ts';

export interface Canvases {
  /** The objects. */
  still: HTMLCanvasElement;
  /** Pointers, handles and sketches, over them. */
  live: HTMLCanvasElement;
}

const MOST_DESCRIBED = 20;
/** From this many screen pixels to one, the picture shows its pixels as squares, as masks do. */
const SQUARE_PIXELS = 3;

/** What is drawn over one view. It follows the frames, the edits and the people by itself, outside React. */
export class Surface {
  readonly sample: OpenSample;
  readonly input: Input;
  readonly camera: Camera;
  /** On screen. It follows the kind of pointer. */
  reach = 7;
  readonly close: () => void;
  readonly #canvases: Canvases;
  readonly #pane: HTMLElement;
  readonly #scene: Scene;
  readonly #glide = new Glide();
  readonly #blank: boolean;
  /** What the still canvas was last drawn from. */
  #drawn: readonly unknown[] = [];
  #request: number | undefined;

  /** `shown` is the size of the view's picture or, if `blank`, of the canvas in its place. */
  constructor(sample: OpenSample, input: Input, canvases: Canvases, shown: Size, blank: boolean) {
    const hand = handOf(sample);
    this.sample = sample;
    this.input = input;
    this.camera = Object.assign(hand.camera(input.id), { shown, size: statedSize(input) ?? shown });
    this.#canvases = canvases;
    this.#pane = canvases.live.closest<HTMLElement>('[data-pane]') ?? canvases.live;
    this.#scene = new Scene(sample);
    this.#blank = blank;
    const stop = new AbortController();
    const resizes = new ResizeObserver(([entry]) => {
      if (entry) this.camera.pane = { width: entry.contentRect.width, height: entry.contentRect.height };
      hand.zoomed.emit();
      this.#draw();
    });
    resizes.observe(this.#pane);
    listenToPointer(this, canvases.live, stop.signal);
    const later = (): void => this.#drawSoon();
    this.close = together(
      // At once, so that the objects reach the screen together with their picture.
      sample.playback.onScreen.changed.on((id) => id === input.id && this.#draw()),
      sample.playback.onFrame(later),
      ...[pictureOf(sample).changed, hand.changed, hand.zoomed, sample.document.peers.changed].map(({ on }) =>
        on(later),
      ),
      usePreferences.subscribe(later),
      useTool.subscribe(later),
      () => {
        stop.abort();
        resizes.disconnect();
        if (this.#request !== undefined) cancelAnimationFrame(this.#request);
        if (this.isActive) hand.set(undefined);
        hand.point(this.frame, undefined);
        for (const name of ['--zoom', '--pan', '--rendering']) this.#pane.style.removeProperty(name);
      },
    );
  }

  get isActive(): boolean {
    return pictureOf(this.sample).input?.id === this.input.id;
  }

  /** The frame at the playhead, which edits go on. */
  get frame(): FrameSpan {
    return rowOf(this.sample.playback, this.input).frame;
  }

  board(frame = this.frame): Board {
    const { sample, input, camera } = this;
    const reach = (): number => this.reach / camera.scale[0];
    const missing = this.#blank && picturePath(input, input.frames && 0) !== undefined;
    return {
      sample,
      frame,
      size: camera.size,
      get guessed() {
        return missing && !blankOf(sample, input).known;
      },
      get reach() {
        return reach();
      },
      items: () => this.#scene.on(frame),
      pixels: () => this.#pixels(frame),
    };
  }

  /** The frame that the view really shows. */
  #frameShown(): FrameSpan {
    const { playback } = this.sample;
    const showing = playback.onScreen.get(this.input.id);
    const number = showing && playback.source(this.input.id)?.frames.frameAt(showing.time);
    return rowOf(playback, this.input, number).frame;
  }

  #pixels(frame: FrameSpan): Uint8ClampedArray {
    const { width, height } = this.camera.size;
    const picture = this.sample.playback.onScreen.get(this.input.id)?.canvas;
    if (!sameFrame(frame, this.#frameShown()))
      throw new UserError('invalid', 'The picture has not come yet; try again');
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!picture || !context) return new Uint8ClampedArray();
    context.drawImage(picture, 0, 0, width, height);
    try {
      return context.getImageData(0, 0, width, height).data;
    } catch (cause) {
      const message = 'Flood fill cannot read this picture, because its host does not allow this site (CORS)';
      throw new UserError('invalid', message, { cause });
    }
  }

  #drawSoon(): void {
    this.#request ??= requestAnimationFrame(() => {
      this.#request = undefined;
      this.#draw();
    });
  }

  #draw(): void {
    const { sample, input, camera } = this;
    const [still, live] = [this.#canvases.still.getContext('2d'), this.#canvases.live.getContext('2d')];
    // A view that is out of sight decodes nothing.
    if (!still || !live || camera.pane.width * camera.pane.height === 0) return;
    const hand = handOf(sample);
    const board = this.board(this.#frameShown());
    const [items, gesture] = [board.items(), this.isActive ? hand.gesture : undefined];
    const moved = gesture?.sketch?.type === 'move' ? selectedItems(board).map(({ id }) => id) : [];
    const lifted = gesture?.replaces === undefined ? moved : [gesture.replaces];
    const showing = sample.playback.onScreen.get(input.id);
    const bare = showing ? !showing.canvas : this.#blank;
    const view = [camera.pane, camera.zoom, ...camera.pan, devicePixelRatio, usePreferences.getState(), bare];
    const { candidates } = pictureOf(sample);
    const from = [
      items,
      candidates,
      sample.table.all('link'),
      sample.state.selection,
      sample.project.taxonomy,
      `${lifted}`,
      ...view,
    ];
    if (from.some((part, index) => part !== this.#drawn[index])) {
      this.#drawn = from;
      const pen = new Pen(still, camera);
      if (bare) drawBlank(pen);
      drawObjects(pen, sample, items, lifted);
      drawCandidates(pen, sample, candidates, board.frame);
      this.#place();
      this.#describe(items, board.frame);
    }

    const pen = new Pen(live, camera);
    const colors = colorsIn(sample.project);
    this.#glide.frame(performance.now());
    for (const peer of sample.past ? [] : sample.document.peers.list) {
      const theirs = { ...peer, picture: sameFrame(peer.picture, board.frame) ? peer.picture : undefined };
      drawPeer(pen, sample, items, theirs, { color: colors(peer.person.id), glide: this.#glide });
    }
    live.canvas.style.cursor = drawMine(pen, board, gesture, hand.pointerOn(input.id));
    if (this.#glide.moving) this.#drawSoon();
  }

  /** Moves the view's own picture, and what is pinned on it, to where the camera has it. */
  #place(): void {
    const { zoom, pan, scale } = this.camera;
    const { style } = this.#pane;
    style.setProperty('--zoom', String(zoom));
    style.setProperty('--pan', `${pan[0]}px ${pan[1]}px`);
    style.setProperty('--rendering', zoom > 1 && scale[0] >= SQUARE_PIXELS ? 'pixelated' : 'auto');
  }

  #describe(items: readonly Item[], { at }: FrameSpan): void {
    const shown = items.filter(({ hidden }) => !hidden);
    const names = shown
      .slice(0, MOST_DESCRIBED)
      .map(({ sighting }) => nameOfTrack(sighting.track, this.sample.project));
    const { live } = this.#canvases;
    live.setAttribute('aria-description', [count(shown.length, 'object'), ...names].join(', '));
    live.dataset.at = String(at);
  }
}

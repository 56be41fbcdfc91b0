import { type Cuboid, type Point, plus, type Size, transform } from '@touchline/geometry';
import { count, type Input, levelEgo, nameOfTrack } from '@touchline/model';
import { Camera } from '../picture/camera.ts';
import { sameFrame } from '../picture/frames.ts';
import { handOf } from '../picture/hand.ts';
import { Pen } from '../picture/pen.ts';
import { REACH } from '../picture/pointer.ts';
import { pictureOf } from '../picture/state.ts';
import { useTool } from '../picture/tools.ts';
import { colorsIn } from '../presence/colors.ts';
import { usePreferences } from '../shell/preferences.ts';
import { together } from '../shell/watch.ts';
import { Glide } from '../timeline/glide.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { LabelColors } from './clouds/label-colors.ts';
import { CloudRenderer } from './clouds/renderer.ts';
import { pointOf } from './clouds/survey.ts';
import { Contents, type Label, type OnFrame } from './contents.ts';
import { drawBodies, drawCandidates, drawFrame, drawVehicle, inEye } from './draw-bodies.ts';
import { drawMine, drawPeer } from './draw-live.ts';
import type { Eye, PlacedCloud } from './eye.ts';
import { placeUnder, type SpaceBoard } from './gestures/board.ts';
import { listenToPointer } from './pointer.ts';
import { followViewpoint, share, thinnedDraft } from './sharing.ts';
import { boxAround } from './solids.ts';
import { floorOf, type Shown, spaceOf } from './state.ts';
import { type ViewName, type Views, viewsOf } from './views.ts';

export interface Canvases {
  /** The cloud, by WebGL. */
  points: HTMLCanvasElement;
  /** The objects. */
  still: HTMLCanvasElement;
  /** Pointers, grips and drafts, over them. */
  live: HTMLCanvasElement;
}

const MOST_DESCRIBED = 20;

/** By where its runs start and end, which is near enough to aim a view. */
function boxOfLabel({ figure: { mask } }: Label, placed: PlacedCloud): Cuboid | undefined {
  const ends = mask.edges.map((edge, index) => edge - (index % 2)).filter((index) => index < placed.cloud.count);
  const every = Math.ceil(ends.length / 500);
  const points = ends.flatMap((index, n) => (n % every === 0 ? [pointOf(placed, index)] : []));
  const real = points.filter((point) => point.every(Number.isFinite));
  return real.length > 0 ? boxAround(real) : undefined;
}

/** One cloud's views. It follows the frames, the edits and the people by itself, outside React, and draws only on a change. */
export class SpaceSurface {
  readonly sample: OpenSample;
  readonly input: Input;
  /** On screen. It follows the kind of pointer. */
  reach = REACH;
  readonly close: () => void;
  readonly #canvases: Canvases;
  readonly #renderer: CloudRenderer | undefined;
  readonly #contents: Contents;
  readonly #colors = new LabelColors();
  readonly #glide = new Glide();
  #pane: Size = { width: 0, height: 0 };
  #views: Views = new Map();
  #focus: Cuboid | undefined;
  #pointer: Point | undefined;
  /** What the still canvas was last drawn from. */
  #drawn: readonly unknown[] = [];
  #request: number | undefined;

  constructor(sample: OpenSample, input: Input, canvases: Canvases) {
    const [hand, space] = [handOf(sample), spaceOf(sample)];
    const later = (): void => this.#drawSoon();
    this.sample = sample;
    this.input = input;
    this.#canvases = canvases;
    this.#renderer = CloudRenderer.on(canvases.points, later);
    this.#contents = new Contents(sample);
    const stop = new AbortController();
    const resizes = new ResizeObserver(([entry]) => {
      if (entry) this.#pane = { width: entry.contentRect.width, height: entry.contentRect.height };
      this.#draw();
    });
    resizes.observe(canvases.live);
    listenToPointer(this, canvases.live, stop.signal);
    const { changed: peersChanged } = sample.document.peers;
    this.close = together(
      ...[pictureOf(sample).changed, hand.changed, space.changed, peersChanged].map(({ on }) => on(later)),
      peersChanged.on(() => followViewpoint(sample)),
      sample.project.store.subscribe(() => followViewpoint(sample)),
      usePreferences.subscribe(later),
      useTool.subscribe(later),
      () => {
        stop.abort();
        resizes.disconnect();
        if (this.isActive) hand.set(undefined);
        cancelAnimationFrame(this.#request ?? 0);
        share(sample, input, undefined);
        this.#renderer?.close();
      },
    );
    followViewpoint(sample);
  }

  get hasWebGl(): boolean {
    return this.#renderer !== undefined;
  }

  get isActive(): boolean {
    return pictureOf(this.sample).input?.id === this.input.id;
  }

  get views(): Views {
    return this.#views;
  }

  point(pointer: Point | undefined): void {
    this.#pointer = pointer;
    this.#drawSoon();
  }

  /** For the view that is at this place on screen. */
  boardAt(point: Point): SpaceBoard | undefined {
    const shown = spaceOf(this.sample).shown(this.input.id);
    if (shown) this.#aim(shown);
    const view = [...this.#views].find(([, eye]) => eye.holds(point));
    return shown && view && this.#board(shown, ...view);
  }

  #board(shown: Shown, name: ViewName, first: Eye): SpaceBoard {
    const { sample, reach } = this;
    const eye = (): Eye => this.#views.get(name) ?? first;
    return {
      sample,
      reach,
      shown,
      frame: shown.frame,
      floor: floorOf(spaceOf(sample), shown),
      get eye() {
        return eye();
      },
      contents: () => this.#contents.on(shown.frame),
    };
  }

  /** What the side views show: the object that was selected last, or else the vehicle's surroundings. */
  #focusOn({ bodies, labels }: OnFrame, { placed, ego, survey }: Shown): Cuboid {
    const last = [...this.sample.state.selection].at(-1);
    const [body, label] = [bodies.find(({ id }) => id === last), labels.find(({ id }) => id === last)];
    const { target = [0, 0, 0], distance = 50 } = survey?.overview ?? {};
    const side = distance / 2;
    const around: Cuboid = {
      center: plus(transform(ego, target), [0, 0, side / 20]),
      size: [side, side, side / 4],
      rotation: ego.rotation,
    };
    return (body ? boxAround(body.solid) : label && placed && boxOfLabel(label, placed)) ?? around;
  }

  #aim(shown: Shown): void {
    const { viewpoint, sideZoom } = spaceOf(this.sample);
    // The side views hold still during a gesture, or they would run after what is dragged in them.
    if (!this.#focus || !handOf(this.sample).gesture)
      this.#focus = this.#focusOn(this.#contents.on(shown.frame), shown);
    const focus = usePreferences.getState().sideViews ? this.#focus : undefined;
    this.#views = viewsOf({ pane: this.#pane, viewpoint, ego: shown.ego, focus, sideZoom });
  }

  #drawSoon(): void {
    this.#request ??= requestAnimationFrame(() => {
      this.#request = undefined;
      this.#draw();
    });
  }

  #draw(): void {
    const { sample, input } = this;
    const [pane, space, preferences] = [this.#pane, spaceOf(sample), usePreferences.getState()];
    const [still, live] = [this.#canvases.still.getContext('2d'), this.#canvases.live.getContext('2d')];
    const shown = space.shown(input.id);
    if (!shown || !still || !live || pane.width * pane.height === 0) return void share(sample, input, undefined);
    this.#aim(shown);
    const [views, contents, { selection }] = [this.#views, this.#contents.on(shown.frame), sample.state];
    const { bodies, labels } = contents;
    const gesture = this.isActive ? handOf(sample).gesture : undefined;
    const draft = gesture?.draft;
    const { cloudColoring: coloring, pointSize } = preferences;
    const lone = bodies.find(({ id, hidden }) => selection.size === 1 && selection.has(id) && !hidden)?.solid;
    const look = {
      coloring,
      pointSize,
      floor: floorOf(space, shown),
      selection: lone?.type === 'cuboid' ? lone : undefined,
    };
    this.#renderer?.draw(
      pane,
      views,
      shown,
      this.#colors.of(shown.placed, labels, coloring === 'label' ? bodies : [], selection),
      look,
    );

    const screen = Object.assign(new Camera(), { pane, shown: pane, size: pane });
    const lifted = draft?.solids?.flatMap(({ track }) => track ?? []) ?? [];
    const { candidates } = pictureOf(sample);
    const sights = JSON.stringify([...views.values()].map(({ sight }) => sight));
    const from = [
      shown,
      contents,
      candidates,
      sample.table.all('link'),
      selection,
      `${lifted}`,
      sights,
      devicePixelRatio,
      preferences,
    ];
    if (from.some((part, index) => part !== this.#drawn[index])) {
      this.#drawn = from;
      const pen = new Pen(still, screen);
      for (const [name, eye] of views) {
        inEye(pen, eye, () => {
          // Seen edge on, the ring would pass for the ground.
          if (name === 'Perspective' || name === 'Top') drawVehicle(pen, eye, sample, input, shown);
          drawBodies(pen, eye, sample, bodies, lifted);
          drawCandidates(pen, eye, sample, candidates, shown);
          if (eye.flat) drawFrame(pen, eye, name);
        });
      }
      this.#describe(shown, contents);
    }

    const pen = new Pen(live, screen);
    const cursors: string[] = [];
    this.#glide.frame(performance.now());
    for (const [name, eye] of views) {
      inEye(pen, eye, () => {
        this.#drawPeers(pen, eye, shown, contents);
        cursors.push(drawMine(pen, this.#board(shown, name, eye), gesture, this.#pointer));
      });
    }
    live.canvas.style.cursor = cursors.join('');
    if (this.#glide.moving) this.#drawSoon();

    const eye = views.get('Perspective');
    const pointer =
      eye && this.#pointer && eye.holds(this.#pointer)
        ? placeUnder(this.#board(shown, 'Perspective', eye), this.#pointer)
        : undefined;
    const mine = {
      input: input.id,
      at: shown.frame.at,
      viewpoint: space.viewpoint,
      pointer,
      draft: draft && thinnedDraft(draft),
    };
    share(sample, input, mine);
  }

  #drawPeers(pen: Pen, eye: Eye, shown: Shown, { bodies }: OnFrame): void {
    const { sample, input } = this;
    const colors = colorsIn(sample.project);
    for (const peer of sample.past ? [] : sample.document.peers.list) {
      const { space } = peer;
      const ego =
        space?.input === input.id
          ? levelEgo(
              input,
              input.frames?.findIndex(({ at }) => at === space.at),
            )
          : undefined;
      drawPeer(pen, eye, sample, bodies, peer, {
        color: colors(peer.person.id),
        glide: this.#glide,
        ego,
        here: sameFrame(space, shown.frame),
      });
    }
  }

  #describe({ frame, placed }: Shown, { bodies, labels }: OnFrame): void {
    const shown = [...bodies, ...labels].filter(({ hidden }) => !hidden);
    const names = shown
      .slice(0, MOST_DESCRIBED)
      .map(({ sighting }) => nameOfTrack(sighting.track, this.sample.project));
    const { live } = this.#canvases;
    live.setAttribute('aria-description', [count(shown.length, 'object'), ...names].join(', '));
    Object.assign(live.dataset, { at: frame.at, points: placed?.cloud.count ?? 0 });
  }
}

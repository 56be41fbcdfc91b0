import { relabelAll } from '@touchline/document';
import { isKind, type Track } from '@touchline/model';
import { openThread } from '../comments/actions.ts';
import type { Mark } from '../marks/mark.ts';
import { draggedSpan, respan, roomToMove } from '../marks/timing.ts';
import { showTabOf } from '../side/choice.ts';
import { placeInTrack } from './draw-tracks.ts';
import { type Hit, hitTest, marksWithin } from './hit.ts';
import type { Point, Scene } from './scene.ts';

export interface Press extends Point {
  /** Shift, Ctrl or Cmd: add to the selection. */
  adding: boolean;
  /** A finger or the middle button, which drag the view. */
  panning: boolean;
}

/** One state of what the pointer is doing, from a press until it is let go. */
export interface Gesture {
  /** Returns the next state, if this one gives way. */
  move?(to: Point): Gesture | undefined;
  release?(): void;
  /** Runs last, whether it was released or cancelled. */
  finish?(): void;
}

const DRAG_AFTER = 4;

/** A press that is a click until it has moved far enough to be a drag. */
function pointing(from: Point, click: () => void, drag: (to: Point) => Gesture): Gesture {
  return {
    move: (to) => (Math.hypot(to.x - from.x, to.y - from.y) < DRAG_AFTER ? undefined : drag(to)),
    release: click,
  };
}

function following(follow: (to: Point) => void): Gesture {
  return { move: (to) => void follow(to) };
}

function scrubbing({ sample: { playback, viewport } }: Scene, from: Point): Gesture {
  const seek = ({ x }: Point): void => playback.seek(viewport.at(x));
  seek(from);
  return following(seek);
}

function panning({ sample: { viewport } }: Scene, from: Point): Gesture {
  const { start } = viewport;
  return following(({ x }) => viewport.panTo(start - (x - from.x) * viewport.msPerPixel));
}

/** A click goes there; a drag moves only the view. */
function onOverview({ sample: { playback, viewport } }: Scene, from: Point): Gesture {
  const at = viewport.overviewAt(from.x);
  const grip = viewport.shows(at) ? at - viewport.start : viewport.span / 2;
  const jump = (): void => {
    playback.seek(at);
    viewport.reveal(at);
  };
  return pointing(from, jump, () => following(({ x }) => viewport.panTo(viewport.overviewAt(x) - grip)));
}

function selecting(scene: Scene, from: Press): Gesture {
  const before = from.adding ? [...scene.sample.state.selection] : [];
  return {
    ...following((to) => {
      scene.marquee = [from, to];
      scene.sample.select([...before, ...marksWithin(scene, from, to).map(({ id }) => id)]);
    }),
    finish: () => {
      scene.marquee = undefined;
    },
  };
}

/** The drag lives in my state, where the others see it and Escape can end it. It becomes one edit on release. */
function dragging(scene: Scene, from: Point, { mark, edge }: Hit & { on: 'mark' }, across: boolean): Gesture {
  const { sample } = scene;
  const { playback, viewport } = sample;
  const grabbed = edge === 'end' ? (mark.end ?? mark.start) : mark.start;
  const origin = viewport.at(from.x);
  if (edge || !sample.state.selection.has(mark.id)) sample.select([mark.id]);
  sample.set({ drag: { by: 0, edge } });

  const retime = ({ x }: Point): void => {
    const to = playback.snap(grabbed + viewport.at(x) - origin);
    const by = edge ? to - grabbed : roomToMove(playback, sample.selectedMarks(), to - grabbed);
    sample.set({ drag: { by, edge } });
    if (!playback.getState().playing) playback.seek(grabbed + by);
  };
  const relabel = ({ y }: Point): void => {
    const lane = scene.laneAt(y);
    if (lane?.kind === 'label') sample.set({ drag: { by: 0, lane: lane.id } });
  };
  return {
    move: (to) => (sample.state.drag ? void (across ? relabel : retime)(to) : {}),
    release: () => {
      const { drag } = sample.state;
      if (drag?.lane !== undefined) {
        relabelAll(
          sample.editor,
          sample.selected().filter((record) => isKind(record, 'event')),
          drag.lane,
        );
      } else if (drag) {
        respan(sample, edge ? 'Resize' : 'Move', sample.selectedMarks(), (one) => draggedSpan(playback, one, drag));
      }
    },
    finish: () => sample.set({ drag: undefined }),
  };
}

function choose({ sample }: Scene, mark: Mark, adding: boolean): void {
  if (adding) sample.toggle(mark.id);
  else {
    sample.select([mark.id]);
    sample.playback.seek(mark.start);
  }
  showTabOf(sample.project, mark.record);
}

function chooseTrack({ sample }: Scene, track: Track, { adding, x }: Press): void {
  if (adding) sample.toggle(track.id);
  else sample.select([track.id]);
  sample.playback.seek(placeInTrack(sample, track.id, x));
  showTabOf(sample.project, track);
}

function onMark(scene: Scene, from: Press, hit: Hit & { on: 'mark' }): Gesture {
  // The first direction decides, so that changing the label never shifts the time, nor the other way round.
  const drag = (to: Point): Gesture => {
    const across = hit.mark.record.kind === 'event' && !hit.edge && Math.abs(to.y - from.y) > Math.abs(to.x - from.x);
    return scene.sample.editable ? dragging(scene, from, hit, across) : panning(scene, from);
  };
  return pointing(from, () => choose(scene, hit.mark, from.adding), drag);
}

export function press(scene: Scene, from: Press): Gesture {
  const { sample } = scene;
  const hit = hitTest(scene, from);
  const seek = (): void => {
    if (!from.adding) sample.select([]);
    sample.playback.seek(sample.viewport.at(from.x));
  };
  switch (hit.on) {
    case 'overview':
      return onOverview(scene, from);
    case 'ruler':
      return scrubbing(scene, from);
    case 'pin':
      return pointing(
        from,
        () => openThread(sample, hit.pin.id, hit.pin.start),
        () => panning(scene, from),
      );
    case 'mark':
      // A finger that lands on a mark is most often scrolling, unless the mark was chosen first.
      if (!from.panning || sample.state.selection.has(hit.mark.id)) return onMark(scene, from, hit);
      return pointing(
        from,
        () => choose(scene, hit.mark, false),
        () => panning(scene, from),
      );
    case 'lane': {
      const track = sample.table.live('track', hit.lane?.track ?? '');
      const click = track ? (): void => chooseTrack(scene, track, from) : seek;
      return pointing(from, click, () => (from.panning ? panning : selecting)(scene, from));
    }
  }
}

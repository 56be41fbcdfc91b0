import type { Draft } from '@touchline/document';
import { boundsOf, type Point } from '@touchline/geometry';
import { type Input, isCloud, type RecordId, type Solid } from '@touchline/model';
import type { Camera } from '../picture/camera.ts';
import { WHITE } from '../picture/draw-objects.ts';
import { sameFrame } from '../picture/frames.ts';
import { handOf } from '../picture/hand.ts';
import { type Line, Pen } from '../picture/pen.ts';
import { pathOf } from '../picture/scene.ts';
import { pictureOf } from '../picture/state.ts';
import { colorsIn } from '../presence/colors.ts';
import { usePreferences } from '../shell/preferences.ts';
import { together } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { LabelColors } from './clouds/label-colors.ts';
import { rampAt } from './clouds/ramp.ts';
import { type Body, Contents } from './contents.ts';
import { PREDICTED } from './draw-bodies.ts';
import type { PlacedCloud } from './eye.ts';
import { Projection } from './projection.ts';
import { spaceOf } from './state.ts';

/** Points are coloured by their depth between these, in metres. */
const [NEAR, FAR] = [6, 45];
const DEPTH_COLORS = Array.from({ length: FAR + 1 }, (_, depth) => [
  ...rampAt(1 - Math.log(Math.max(depth / NEAR, 1)) / Math.log(FAR / NEAR)),
  255,
]);

/** Straight into pixels, since a canvas is slow to take a hundred thousand squares one by one. */
function plot(image: ImageData, camera: Camera, projection: Projection, placed: PlacedCloud, labels: Uint8Array): void {
  const { origin, scale, size } = camera;
  const ratio = image.width / camera.pane.width;
  const grown = Math.min(camera.extent.width / 600, 2) * usePreferences.getState().pointSize;
  const side = Math.max(Math.round(ratio * grown), 1);
  projection.eachPoint(placed, (index, [across, down], depth) => {
    if (across < 0 || down < 0 || across >= size.width || down >= size.height) return;
    const left = Math.round((origin[0] + across * scale[0]) * ratio - side / 2);
    const top = Math.round((origin[1] + down * scale[1]) * ratio - side / 2);
    if (left < 0 || top < 0 || left + side > image.width || top + side > image.height) return;
    const color = labels[index * 4 + 3]
      ? [...labels.subarray(index * 4, index * 4 + 3), 255]
      : (DEPTH_COLORS[Math.min(Math.round(depth), FAR)] ?? []);
    for (let y = top; y < top + side; y++) {
      for (let x = left; x < left + side; x++) image.data.set(color, (y * image.width + x) * 4);
    }
  });
}

function drawLines(pen: Pen, lines: readonly Point[][], line: Line): void {
  const [lone, other] = lines[0] ?? [];
  pen.stroke(lone && !other ? pen.disc(lone, 3.5) : pen.place(pathOf(lines, false)), line);
}

function differs(from: readonly unknown[], before: readonly unknown[]): boolean {
  return from.length !== before.length || from.some((part, index) => part !== before[index]);
}

/** Keeps two canvases over a camera's picture up to date with the clouds. Returns the way to stop. */
export function projectOnto(
  sample: OpenSample,
  input: Input,
  points: HTMLCanvasElement,
  shapes: HTMLCanvasElement,
): () => void {
  const [{ playback, table, document }, hand, space] = [sample, handOf(sample), spaceOf(sample)];
  const camera = hand.camera(input.id);
  const readers = new Map<RecordId, { contents: Contents; colors: LabelColors }>();
  let seen: { body: Body; lines: Point[][] }[] = [];
  let drawn: Record<'points' | 'bodies' | 'shapes', readonly unknown[]> = { points: [], bodies: [], shapes: [] };
  let request: number | undefined;

  const draw = (): void => {
    const [dots, wires] = [points.getContext('2d'), shapes.getContext('2d')];
    if (!dots || !wires || camera.pane.width * camera.pane.height === 0) return;
    const showing = playback.onScreen.get(input.id);
    const number = showing && playback.source(input.id)?.frames.frameAt(showing.time);
    const projection = Projection.of(input, number);
    const { selection } = sample.state;
    const clouds = table.all('input').flatMap((one) => {
      const shown = isCloud(one) && projection ? space.shown(one.id) : undefined;
      if (!shown) return [];
      const reader = readers.get(one.id) ?? { contents: new Contents(sample), colors: new LabelColors() };
      readers.set(one.id, reader);
      const { bodies, labels } = reader.contents.on(shown.frame);
      return { ...shown, bodies, colors: reader.colors.of(shown.placed, labels, [], selection) };
    });
    const { projectPoints, pointSize } = usePreferences.getState();
    const view = [number, camera.pane, camera.size, camera.zoom, ...camera.pan, devicePixelRatio];
    const here = (
      draft: Draft | undefined,
      at: Parameters<typeof sameFrame>[0],
    ): readonly { track?: string; solid: Solid }[] =>
      clouds.some(({ frame }) => sameFrame(frame, at)) ? (draft?.solids ?? []) : [];
    const mine = here(hand.gesture?.draft, pictureOf(sample).row.frame);
    const peers = (sample.past ? [] : document.peers.list).map(({ person, selection = [], space: theirs }) => ({
      color: colorsIn(sample.project)(person.id),
      selection,
      solids: here(theirs?.draft, theirs),
    }));
    const from = {
      points: [...view, projectPoints, pointSize, ...clouds.flatMap(({ placed, colors }) => [placed, colors])],
      bodies: [number, ...clouds.map(({ bodies }) => bodies)],
      shapes: [...view, selection, JSON.stringify([mine, peers]), ...clouds.map(({ bodies }) => bodies)],
    };
    if (differs(from.points, drawn.points)) {
      const { context } = new Pen(dots, camera);
      const image = projectPoints
        ? context.createImageData(Math.max(points.width, 1), Math.max(points.height, 1))
        : undefined;
      for (const { placed, colors } of clouds)
        if (image && placed && projection) plot(image, camera, projection, placed, colors);
      if (image) context.putImageData(image, 0, 0);
    }
    if (differs(from.bodies, drawn.bodies)) {
      const shown = clouds.flatMap(({ bodies }) => bodies).filter(({ hidden }) => !hidden);
      seen = shown
        .map((body) => ({ body, lines: projection?.lines(body.solid) ?? [] }))
        .filter(({ lines }) => lines.length > 0);
    }
    if (differs(from.shapes, drawn.shapes)) {
      const pen = new Pen(wires, camera);
      wires.save();
      wires.beginPath();
      wires.rect(...camera.origin, camera.extent.width, camera.extent.height);
      wires.clip();
      for (const { body, lines } of seen) {
        if (mine.some(({ track }) => track === body.id)) continue;
        const marked = selection.has(body.id) ? WHITE : peers.find((peer) => peer.selection.includes(body.id))?.color;
        const dash = body.confidence === undefined ? [] : PREDICTED;
        drawLines(pen, lines, { color: marked ?? body.color, width: marked ? 1.5 : 1, dash });
      }
      for (const { color, solids } of [...peers, { color: WHITE, solids: mine }]) {
        for (const { solid } of solids) drawLines(pen, projection?.lines(solid) ?? [], { color, width: 1.5 });
      }
      wires.restore();
    }
    drawn = from;
  };
  const later = (): void => {
    request ??= requestAnimationFrame(() => {
      request = undefined;
      draw();
    });
  };

  // The smallest, since what is far away is mostly seen through or beside what is near.
  space.projected.set(input.id, ([x, y]) => {
    const around = seen
      .map(({ body, lines }) => ({ body, ...boundsOf(lines.flat()) }))
      .filter(
        (box) => !box.body.locked && x >= box.x && y >= box.y && x <= box.x + box.width && y <= box.y + box.height,
      );
    return around.sort((a, b) => a.width * a.height - b.width * b.height)[0]?.body.id;
  });
  later();
  return together(
    ...[
      pictureOf(sample).changed,
      hand.changed,
      hand.zoomed,
      space.loaded,
      playback.onScreen.changed,
      document.peers.changed,
    ].map(({ on }) => on(later)),
    usePreferences.subscribe(later),
    () => {
      cancelAnimationFrame(request ?? 0);
      space.projected.delete(input.id);
    },
  );
}

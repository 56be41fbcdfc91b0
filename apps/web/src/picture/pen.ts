import type { Bounds, Point } from '@touchline/geometry';
import { ON_PERSON_COLOR } from '../presence/palette.ts';
import type { Camera } from './camera.ts';

export interface Line {
  color: string;
  /** On screen. */
  width: number;
  dash?: number[];
}

const SHADE = 'rgb(0 0 0 / 55%)';
export const TAG_HEIGHT = 16;

function isDark(color: string): boolean {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

/** Draws on a canvas that fills a pane. Places are in the picture's pixels, and widths in the screen's. */
export class Pen {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
  /** The part of the pane that tags are kept within. */
  room: Bounds;
  readonly #view: DOMMatrix;

  /** It clears the canvas. */
  constructor(context: CanvasRenderingContext2D, camera: Camera) {
    this.context = context;
    this.camera = camera;
    const { canvas } = context;
    const { pane, scale, origin } = camera;
    this.room = { x: 0, y: 0, ...pane };
    const [width, height] = [Math.round(pane.width * devicePixelRatio), Math.round(pane.height * devicePixelRatio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(width / pane.width, 0, 0, height / pane.height, 0, 0);
    context.clearRect(0, 0, pane.width, pane.height);
    Object.assign(context, {
      lineJoin: 'round',
      textBaseline: 'middle',
      font: '600 11px "Inter Variable", sans-serif',
    });
    this.#view = new DOMMatrix([scale[0], 0, 0, scale[1], ...origin]);
  }

  /** A path of the picture as it lies on screen, moved by `by` first. */
  place(path: Path2D, by: Point = [0, 0]): Path2D {
    const placed = new Path2D();
    placed.addPath(path, this.#view.translate(...by));
    return placed;
  }

  disc(point: Point, radius: number): Path2D {
    const path = new Path2D();
    path.arc(...this.camera.toScreen(point), radius, 0, 2 * Math.PI);
    return path;
  }

  fill(placed: Path2D, color: string, opacity = 1): void {
    Object.assign(this.context, { fillStyle: color, globalAlpha: opacity });
    this.context.fill(placed, 'evenodd');
    this.context.globalAlpha = 1;
  }

  stroke(placed: Path2D, { color, width, dash = [] }: Line): void {
    Object.assign(this.context, { strokeStyle: color, lineWidth: width });
    this.context.setLineDash(dash);
    this.context.stroke(placed);
  }

  /** With a dark edge, so that it shows on any picture. */
  edged(placed: Path2D, line: Line): void {
    this.stroke(placed, { ...line, color: SHADE, width: line.width + 2 });
    this.stroke(placed, line);
  }

  /** A round brush's trail. Its radius is in the picture's pixels. */
  trail(path: Path2D, radius: number, color: string, opacity: number): void {
    const { context } = this;
    context.save();
    context.setTransform(context.getTransform().multiply(this.#view));
    Object.assign(context, { lineCap: 'round', globalAlpha: opacity });
    this.stroke(path, { color, width: 2 * radius });
    context.restore();
  }

  arrow(from: Point, to: Point, line: Line): void {
    const [[x0, y0], [x1, y1]] = [this.camera.toScreen(from), this.camera.toScreen(to)];
    const [path, angle] = [new Path2D(), Math.atan2(y1 - y0, x1 - x0)];
    path.moveTo(x0, y0);
    path.lineTo(x1, y1);
    for (const side of [-0.45, 0.45]) {
      path.moveTo(x1, y1);
      path.lineTo(x1 - 11 * Math.cos(angle + side), y1 - 11 * Math.sin(angle + side));
    }
    this.edged(path, line);
    this.fill(this.disc(from, 3), line.color);
  }

  /** What a tag would cover on screen. */
  boundsOfTag(text: string, [left, top]: Point): Bounds {
    const [{ room }, width] = [this, this.context.measureText(text).width + 8];
    const x = Math.max(Math.min(left, room.x + room.width - width), room.x);
    return { x, y: Math.max(top, room.y), width, height: TAG_HEIGHT };
  }

  /** Words on a colour, from their top left corner on screen. */
  tag(text: string, place: Point, color: string, hollow = false): void {
    const { context } = this;
    const { x, y, width } = this.boundsOfTag(text, place);
    const plate = new Path2D();
    plate.roundRect(x, y, width, TAG_HEIGHT, 3);
    this.fill(plate, hollow ? ON_PERSON_COLOR : color);
    if (hollow) this.stroke(plate, { color, width: 1 });
    context.fillStyle = hollow || isDark(color) ? '#ffffff' : ON_PERSON_COLOR;
    context.fillText(text, x + 4, y + TAG_HEIGHT / 2 + 0.5);
  }
}

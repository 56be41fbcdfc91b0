import type { Point, Size } from '@touchline/geometry';
import { clamp } from '@touchline/model';

/** At the closest, a pixel of the picture is this many of the screen's. */
const LARGEST_PIXEL = 64;

/** How one picture lies in its pane. Screen points count from the pane's top left corner. */
export class Camera {
  pane: Size = { width: 0, height: 0 };
  /** The picture as the view shows it. */
  shown: Size = { width: 1, height: 1 };
  /** What shapes count in. It differs from `shown` where the dataset was labelled at another size. */
  size: Size = { width: 1, height: 1 };
  /** 1 fits the pane. */
  zoom = 1;
  /** The part of the picture, from 0 to 1 each way, that is in the middle of the pane. */
  #focus: Point = [0.5, 0.5];

  /** The whole picture's size on screen. */
  get extent(): Size {
    const { pane, shown } = this;
    const scale = Math.min(pane.width / shown.width, pane.height / shown.height) * this.zoom;
    return { width: shown.width * scale, height: shown.height * scale };
  }

  /** Screen pixels to one of the picture's. */
  get scale(): Point {
    const { width, height } = this.extent;
    return [width / this.size.width, height / this.size.height];
  }

  /** How far the picture's middle is from the pane's. */
  get pan(): Point {
    const { width, height } = this.extent;
    return [(0.5 - this.#focus[0]) * width, (0.5 - this.#focus[1]) * height];
  }

  /** The picture's top left corner on screen. */
  get origin(): Point {
    const { width, height } = this.extent;
    return [this.pane.width / 2 - this.#focus[0] * width, this.pane.height / 2 - this.#focus[1] * height];
  }

  toScreen([x, y]: Point): Point {
    const { origin, scale } = this;
    return [origin[0] + x * scale[0], origin[1] + y * scale[1]];
  }

  toPicture([x, y]: Point): Point {
    const { origin, scale } = this;
    return [(x - origin[0]) / scale[0], (y - origin[1]) / scale[1]];
  }

  /** What is at `around` stays there. Zooming all the way out fits the picture again. */
  zoomBy(factor: number, around: Point = [this.pane.width / 2, this.pane.height / 2]): void {
    if (!(this.scale[0] > 0)) return;
    const held = this.toPicture(around);
    const closest = Math.max((LARGEST_PIXEL / this.scale[0]) * this.zoom, 1);
    this.zoom = Math.min(Math.max(this.zoom * factor, 1), closest);
    const now = this.toScreen(held);
    this.panBy([around[0] - now[0], around[1] - now[1]]);
  }

  /** A corner of the picture can be brought to the middle, and no further. */
  panBy([across, down]: Point): void {
    const { width, height } = this.extent;
    const within = (part: number): number => (this.zoom === 1 ? 0.5 : clamp(part, 0, 1));
    this.#focus = [within(this.#focus[0] - across / width), within(this.#focus[1] - down / height)];
  }
}

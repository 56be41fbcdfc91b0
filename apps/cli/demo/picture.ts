export type Color = readonly [red: number, green: number, blue: number];
export type Point = readonly [x: number, y: number];

/** Raw RGB pixels, with the few smooth shapes that the demo and the test clips are drawn from. */
export class Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;

  constructor(width: number, height: number, data: Uint8Array = new Uint8Array(width * height * 3)) {
    this.width = width;
    this.height = height;
    this.data = data;
  }

  copy(): Picture {
    return new Picture(this.width, this.height, this.data.slice());
  }

  blend(x: number, y: number, color: Color, opacity: number): void {
    if (opacity <= 0 || x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    for (let channel = 0; channel < 3; channel++) {
      const at = (y * this.width + x) * 3 + channel;
      const under = this.data[at] ?? 0;
      this.data[at] = Math.round(under + ((color[channel] ?? 0) - under) * Math.min(opacity, 1));
    }
  }

  rectangle([left, top]: Point, [right, bottom]: Point, color: Color, opacity = 1): void {
    for (let y = Math.round(top); y < Math.round(bottom); y++) {
      for (let x = Math.round(left); x < Math.round(right); x++) this.blend(x, y, color, opacity);
    }
  }

  /** A line with round ends; a disc when both ends are the same. */
  line([ax, ay]: Point, [bx, by]: Point, radius: number, color: Color, opacity = 1): void {
    const [dx, dy, reach] = [bx - ax, by - ay, radius + 1];
    for (let y = Math.floor(Math.min(ay, by) - reach); y <= Math.max(ay, by) + reach; y++) {
      for (let x = Math.floor(Math.min(ax, bx) - reach); x <= Math.max(ax, bx) + reach; x++) {
        const along = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1), 0), 1);
        const distance = Math.hypot(x - ax - along * dx, y - ay - along * dy);
        this.blend(x, y, color, Math.min(radius + 0.5 - distance, 1) * opacity);
      }
    }
  }

  path(points: readonly Point[], radius: number, color: Color, opacity = 1): void {
    for (const [index, point] of points.slice(1).entries()) {
      this.line(points[index] ?? point, point, radius, color, opacity);
    }
  }

  /** Digits, and the letters of FRAME and TOUCHLINE. Each takes 0.85 of `size` across. */
  text(text: string, [left, top]: Point, size: number, color: Color): void {
    for (const [index, character] of [...text].entries()) {
      for (const stroke of GLYPHS[character]?.split('/') ?? []) {
        const place = ([x, y]: string): Point => [
          left + (index * 0.85 + Number(x) / 8) * size,
          top + (Number(y) / 8) * size,
        ];
        this.path(stroke.split(' ').map(place), size / 13, color);
      }
    }
  }
}

/** Strokes through points `xy` of a grid 4 across and 8 down. */
const GLYPHS: Record<string, string> = {
  0: '10 30 41 47 38 18 07 01 10',
  1: '02 20 28/08 48',
  2: '01 10 30 41 43 07 08 48',
  3: '01 10 30 41 43 34 24/34 45 47 38 18 07',
  4: '38 30 05 06 46',
  5: '40 00 03 33 44 47 38 18 07',
  6: '41 30 10 01 07 18 38 47 45 34 04',
  7: '00 40 41 18',
  8: '14 03 01 10 30 41 43 34 14 05 07 18 38 47 45 34',
  9: '07 18 38 47 41 30 10 01 03 14 44',
  '-': '14 34',
  A: '08 20 48/16 36',
  C: '41 30 10 01 07 18 38 47',
  E: '40 00 08 48/04 34',
  F: '40 00 08/04 34',
  H: '00 08/40 48/04 44',
  I: '20 28/10 30/18 38',
  L: '00 08 48',
  M: '08 00 24 40 48',
  N: '08 00 48 40',
  O: '10 30 41 47 38 18 07 01 10',
  R: '08 00 30 41 43 34 04/24 48',
  T: '00 40/20 28',
  U: '00 07 18 38 47 40',
};

export interface Size {
  width: number;
  height: number;
}

export interface Bounds extends Size {
  x: number;
  y: number;
}

/** A set of pixels, as runs. Pixels are numbered down each column, as in COCO: `x × height + y`. */
export interface Mask extends Size {
  /** Where runs start and end, in turn, strictly rising. An end is the first pixel outside. */
  edges: readonly number[];
}

export function emptyMask({ width, height }: Size): Mask {
  return { width, height, edges: [] };
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Adds a run that starts no earlier than those before it. */
export function pushRun(edges: number[], start: number, end: number): void {
  const last = edges.at(-1);
  if (end <= start) return;
  if (last !== undefined && start <= last) edges[edges.length - 1] = Math.max(last, end);
  else edges.push(start, end);
}

function combine(a: Mask, b: Mask, keeps: (inA: boolean, inB: boolean) => boolean): Mask {
  if (!sameSize(a, b)) throw new RangeError('Masks of different sizes cannot be combined');
  const edges: number[] = [];
  let [i, j] = [0, 0];
  while (i < a.edges.length || j < b.edges.length) {
    const at = Math.min(a.edges[i] ?? Number.POSITIVE_INFINITY, b.edges[j] ?? Number.POSITIVE_INFINITY);
    if (a.edges[i] === at) i++;
    if (b.edges[j] === at) j++;
    if (keeps(i % 2 === 1, j % 2 === 1) !== (edges.length % 2 === 1)) edges.push(at);
  }
  return { width: a.width, height: a.height, edges };
}

export const union = (a: Mask, b: Mask): Mask => combine(a, b, (inA, inB) => inA || inB);
export const subtract = (a: Mask, b: Mask): Mask => combine(a, b, (inA, inB) => inA && !inB);
export const intersect = (a: Mask, b: Mask): Mask => combine(a, b, (inA, inB) => inA && inB);

export function maskArea({ edges }: Mask): number {
  return edges.reduce((area, edge, index) => (index % 2 === 1 ? area + edge : area - edge), 0);
}

/** Intersection over union; 0 for two empty masks. */
export function maskOverlap(a: Mask, b: Mask): number {
  const shared = maskArea(intersect(a, b));
  return shared === 0 ? 0 : shared / (maskArea(a) + maskArea(b) - shared);
}

/** Calls `visit` with each stretch of one column: rows `top` up to, but not including, `bottom`. */
export function eachSpan({ edges, height }: Mask, visit: (x: number, top: number, bottom: number) => void): void {
  for (let index = 0; index < edges.length; index += 2) {
    const [start = 0, end = 0] = [edges[index], edges[index + 1]];
    for (let x = Math.floor(start / height); x * height < end; x++) {
      visit(x, Math.max(start - x * height, 0), Math.min(end - x * height, height));
    }
  }
}

/** All zero for an empty mask. */
export function maskBounds(mask: Mask): Bounds {
  if (mask.edges.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, right, y, lowest] = [mask.width, 0, mask.height, 0];
  eachSpan(mask, (x, top, bottom) => {
    [left, right, y, lowest] = [Math.min(left, x), x + 1, Math.min(y, top), Math.max(lowest, bottom)];
  });
  return { x: left, y, width: right - left, height: lowest - y };
}

export function maskHolds({ edges, width, height }: Mask, x: number, y: number): boolean {
  if (x < 0 || y < 0 || x >= width || y >= height) return false;
  const pixel = Math.floor(x) * height + Math.floor(y);
  let [low, high] = [0, edges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((edges[middle] ?? 0) <= pixel) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

/** Writes `value` into a picture stored row by row. */
export function paintMask(mask: Mask, pixels: Uint8Array | Uint32Array, value: number): void {
  eachSpan(mask, (x, top, bottom) => {
    for (let y = top; y < bottom; y++) pixels[y * mask.width + x] = value;
  });
}

/** A mask for each value but 0 of a picture stored row by row. */
export function masksOfPixels(pixels: ArrayLike<number>, { width, height }: Size): Map<number, Mask> {
  const masks = new Map<number, Size & { edges: number[] }>();
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; ) {
      const [top, value = 0] = [y, pixels[y * width + x]];
      do y++;
      while (y < height && pixels[y * width + x] === value);
      if (value === 0) continue;
      const mask = masks.get(value) ?? { width, height, edges: [] };
      masks.set(value, mask);
      pushRun(mask.edges, x * height + top, x * height + y);
    }
  }
  return masks;
}

/** Moved by whole pixels. What leaves the picture is lost. */
export function shiftMask(mask: Mask, across: number, down: number): Mask {
  const { width, height } = mask;
  const edges: number[] = [];
  eachSpan(mask, (column, top, bottom) => {
    const x = column + across;
    if (x >= 0 && x < width)
      pushRun(edges, x * height + Math.max(top + down, 0), x * height + Math.min(bottom + down, height));
  });
  return { width, height, edges };
}

import { pointsInside } from '@touchline/geometry';
import type { RecordId } from '@touchline/model';
import type { Body, Label } from '../contents.ts';
import type { PlacedCloud } from '../eye.ts';
import { rgbOf } from './ramp.ts';

/** Red, green, blue and alpha for each point of a cloud. Alpha is 0 for a point with no label, and 255 for a selected one. */
export class LabelColors {
  #from: readonly unknown[] = [];
  #colors = new Uint8Array();

  /** The points in `bodies` count as labelled too. It is the same array until a colour may differ. */
  of(
    placed: PlacedCloud | undefined,
    labels: readonly Label[],
    bodies: readonly Body[],
    selection: ReadonlySet<RecordId>,
  ): Uint8Array {
    const painted = labels.filter(({ hidden }) => !hidden);
    const boxes = bodies.flatMap(({ solid, color, hidden }) =>
      solid.type === 'cuboid' && !hidden ? { solid, color } : [],
    );
    const from = [
      placed,
      JSON.stringify(boxes),
      ...painted.flatMap(({ figure, color, id }) => [figure.mask, color, selection.has(id)]),
    ];
    if (from.length === this.#from.length && from.every((part, index) => part === this.#from[index]))
      return this.#colors;
    const colors = new Uint8Array((placed?.cloud.count ?? 0) * 4);
    const pixels = new Uint32Array(colors.buffer);
    const pack = (parts: number[]): number => new Uint32Array(Uint8Array.from(parts).buffer)[0] ?? 0;
    for (const { solid, color } of boxes) {
      const value = pack([...rgbOf(color), 128]);
      for (const index of placed ? pointsInside(solid, placed.cloud.positions, placed.pose) : []) pixels[index] = value;
    }
    for (const { figure, color, id } of painted) {
      const lighter = rgbOf(color).map((part) => (part * 2 + 255) / 3);
      const value = pack(selection.has(id) ? [...lighter, 255] : [...rgbOf(color), 128]);
      const { edges } = figure.mask;
      for (let run = 0; run < edges.length; run += 2) pixels.fill(value, edges[run], edges[run + 1]);
    }
    [this.#from, this.#colors] = [from, colors];
    return colors;
  }
}

import type { Picture, Point } from './picture.ts';

/* A frame's number as a row of black and white cells: 16 bits, then 4 that check them. It survives any scaling. */

const CELLS = 20;
/** As fractions of the picture's width and height. */
const BOX = { left: 59 / 80, top: 3.5 / 45, cell: 1 / 80, height: 1 / 45 };

function codeOf(frame: number): number {
  // The 5 keeps a blank picture from reading as frame 0.
  const check = (5 + frame + (frame >> 4) + (frame >> 8) + (frame >> 12)) & 15;
  return (frame << 4) | check;
}

/** Draws the number in the top right corner, as digits and as the code. */
export function drawFrameNumber(picture: Picture, frame: number): void {
  const at = (cells: number, rows: number): Point => [
    (BOX.left + cells * BOX.cell) * picture.width,
    (BOX.top + rows * BOX.height) * picture.height,
  ];
  const size = BOX.height * picture.height * 1.3;
  picture.rectangle(at(-0.5, -2.75), at(CELLS + 0.5, 1.5), [10, 13, 18]);
  picture.text('FRAME', at(0.2, -2), size, [150, 160, 175]);
  picture.text(String(frame).padStart(5), at(14.6, -2), size, [255, 255, 255]);
  for (let cell = 0; cell < CELLS; cell++) {
    const lit = (codeOf(frame) >> (CELLS - 1 - cell)) & 1;
    picture.rectangle(at(cell, 0), at(cell + 1, 1), lit ? [225, 228, 232] : [30, 35, 44]);
  }
}

/** The middle of each cell, as fractions of the picture's width and height. */
export const CODE_POINTS: readonly Point[] = Array.from({ length: CELLS }, (_, cell) => [
  BOX.left + (cell + 0.5) * BOX.cell,
  BOX.top + BOX.height / 2,
]);

/** The frame number, from the brightness (0 to 255) at each of `CODE_POINTS`; undefined if they hold no code. */
export function readFrameCode(brightness: readonly number[]): number | undefined {
  const code = brightness.reduce((bits, value) => (bits << 1) | Number(value > 128), 0);
  return codeOf(code >> 4) === code ? code >> 4 : undefined;
}

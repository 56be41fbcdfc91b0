import type { Point } from './picture.ts';

/* What happens in the demo match. Places are metres from the centre spot; the home team attacks towards +x. */

export const FPS = 25;
export const FRAMES = 1500;

/** Players 0 to 10 are the home team and 11 to 21 the away team, each keeper first. */
export interface Touch {
  frame: number;
  at: Point;
  player?: number;
  label?: string;
  /** How high the ball flies on its way to the next touch. */
  loft?: number;
}

function touch(second: number, x: number, y: number, player?: number, label?: string, loft?: number): Touch {
  return { frame: Math.round(second * FPS), at: [x, y], player, label, loft };
}

export const TOUCHES: readonly Touch[] = [
  touch(0, 0, 0, 9),
  touch(1, 0, 0, 9, 'Kick-off'),
  touch(2.2, -11, 5, 6),
  touch(3, -10, 6, 6, 'Pass'),
  touch(4.6, -3, 24, 8),
  touch(6.4, 8, 25, 8, 'Pass'),
  touch(7.8, 16, 7, 9),
  touch(8.8, 19, 5, 9, 'Pass'),
  touch(10.2, 30, -10, 10),
  touch(11.6, 36, -8, 10, 'Shot', 1.2),
  touch(12.28, 51, -2, 11, 'Save', 2),
  touch(13.6, 55, -14),
  touch(15, 55, -16),
  touch(17.5, 52, -33.5, 5),
  touch(19, 52, -33.5, 5, 'Corner', 7),
  touch(21, 43, 1, 9, 'Shot', 1),
  touch(21.48, 52.7, 2.4, undefined, 'Goal'),
  touch(21.8, 54.2, 2.7),
  touch(24, 54.2, 2.7),
  touch(28, 0, 0, 20),
  touch(30.4, 0, 0, 20, 'Kick-off'),
  touch(31.6, 10, -6, 17),
  touch(32.6, 9, -7, 17, 'Pass'),
  touch(34.2, 0, -24, 19),
  touch(36, -10, -23, 19, 'Pass'),
  touch(37.4, -14, -6, 20),
  touch(39.2, -23, -3, 20, 'Foul'),
  touch(40.2, -25, -3),
  touch(41.4, -23, -3, 17),
  touch(43.6, -23, -3, 17, 'Pass', 4),
  touch(45.4, -36, 13, 21),
  touch(46.4, -39, 11, 21, 'Shot', 0.8),
  touch(47, -50.5, 1.5, 0, 'Save'),
  touch(49.6, -47, 0, 0, 'Pass', 11),
  touch(52.6, 2, -20, 5),
  touch(54.6, 14, -21, 5, 'Pass', 2),
  touch(56.4, 31, -6, 10),
  touch(57.8, 38, -3, 10, 'Shot', 1),
  touch(58.4, 52.7, -2.6, undefined, 'Goal'),
  touch(58.7, 54.2, -2.6),
  touch(60, 54.2, -2.6),
];

const FORMATION: readonly Point[] = [
  [-49, 0],
  [-29, -21],
  [-32, -7],
  [-32, 7],
  [-29, 21],
  [-11, -22],
  [-16, 6],
  [-17, -7],
  [-11, 22],
  [-3, 5],
  [-3, -10],
];

function mix([ax, ay]: Point, [bx, by]: Point, share: number): Point {
  return [ax + (bx - ax) * share, ay + (by - ay) * share];
}

function ease(share: number): number {
  const held = Math.min(Math.max(share, 0), 1);
  return held * held * (3 - 2 * held);
}

export function ballAt(frame: number): { at: Point; height: number } {
  const from = TOUCHES.findLast((touch) => touch.frame <= frame);
  const to = TOUCHES.find((touch) => touch.frame > frame);
  if (!from || !to) return { at: (from ?? to)?.at ?? [0, 0], height: 0 };
  const share = (frame - from.frame) / (to.frame - from.frame);
  // A kicked ball slows down; a dribbled one keeps pace with its player.
  const travelled = from.label ? share * (1.35 - 0.35 * share) : share;
  return { at: mix(from.at, to.at, travelled), height: (from.loft ?? 0) * 4 * share * (1 - share) };
}

/** Where a player stands when away from the ball: in formation, drawn towards where play has been and is going. */
function station(player: number, frame: number): Point {
  let focus: Point = [0, 0];
  for (let step = 0; step < 21; step++) focus = mix(focus, ballAt(frame + (step - 10) * 7).at, 1 / (step + 1));
  const side = player < 11 ? 1 : -1;
  const [x, y] = FORMATION[player % 11] ?? [0, 0];
  if (player % 11 === 0) return [side * x, focus[1] * 0.12];
  const sway = (phase: number): number => 1.3 * Math.sin(frame / 31 + player * phase);
  const depth = side * (focus[0] * side > 0 ? x : x * (1 + (focus[0] * side) / 75));
  return [depth + focus[0] * 0.72 + sway(2.3), side * y * 0.9 + focus[1] * 0.25 + sway(4.1)];
}

/** The defender who arrives too late. */
const TACKLE = { ...touch(39.2, -24.4, -3.4), player: 7 };

export function playerAt(player: number, frame: number): Point {
  const own = [...TOUCHES, TACKLE].filter((touch) => touch.player === player);
  const from = own.findLast((touch) => touch.frame <= frame);
  const to = own.find((touch) => touch.frame > frame);
  const run = 4 * FPS;
  if (from && to && to.frame - from.frame < run) {
    return mix(from.at, to.at, (frame - from.frame) / (to.frame - from.frame));
  }
  const leaving = from ? mix(from.at, station(player, frame), ease((frame - from.frame) / run)) : undefined;
  const place = leaving ?? station(player, frame);
  return to ? mix(place, to.at, ease(1 - (to.frame - frame) / run)) : place;
}

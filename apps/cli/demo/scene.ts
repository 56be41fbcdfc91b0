import { drawFrameNumber } from './frame-code.ts';
import { type Color, Picture, type Point } from './picture.ts';
import { ballAt, playerAt, TOUCHES } from './play.ts';

export const WIDTH = 1280;
export const HEIGHT = 720;

const CHALK: Color = [228, 240, 230];
const HOME: Color = [255, 122, 48];
const AWAY: Color = [240, 244, 255];
const NIGHT: Color = [10, 13, 18];

/* A camera high in the main stand. Things shrink with depth, and the horizon is above the picture. */
const CAMERA = { distance: 170, focal: 1490, horizon: -812, drop: 137 };

function scaleAt(y: number): number {
  return CAMERA.focal / (CAMERA.distance + y);
}

function project([x, y]: Point, height = 0): Point {
  return [WIDTH / 2 + x * scaleAt(y), CAMERA.horizon + (CAMERA.drop - height) * scaleAt(y)];
}

function drawGrass(picture: Picture): void {
  for (let row = 0; row < HEIGHT; row++) {
    const scale = (row - CAMERA.horizon) / CAMERA.drop;
    for (let column = 0; column < WIDTH; column++) {
      const x = (column - WIDTH / 2) / scale;
      const mown = Math.min(Math.max(Math.sin((x * Math.PI) / 6.5625) * 18, -1), 1);
      const floodlit = 1.04 - 0.42 * ((column / WIDTH - 0.5) ** 2 * 1.6 + (row / HEIGHT - 0.55) ** 2 * 2.2);
      const light = floodlit * (1 + 0.055 * mown);
      picture.blend(column, row, [44 * light, 122 * light, 66 * light], 1);
    }
  }
}

function drawStand(picture: Picture): void {
  const boards = project([0, 39])[1];
  picture.rectangle([0, 0], [WIDTH, boards], [17, 22, 32]);
  const coats: Color[] = [HOME, AWAY, [96, 112, 140], [66, 78, 104], [96, 112, 140]];
  for (let row = 0; row < 15; row++) {
    for (let seat = 0; seat < 143; seat++) {
      const luck = Math.abs(Math.sin(row * 127.1 + seat * 311.7) * 43758.5) % 1;
      const at: Point = [seat * 9 + (row % 2) * 4, boards - 34 - row * 10];
      if (seat % 24 > 1) picture.line(at, at, 2.8, coats[Math.floor(luck * 5)] ?? AWAY, 0.34 - row * 0.02);
    }
  }
  picture.rectangle([0, boards - 26], [WIDTH, boards], [24, 34, 58]);
  for (let left = 58; left < WIDTH; left += 214) picture.text('TOUCHLINE', [left, boards - 20], 13, [140, 165, 215]);
}

function drawMarkings(picture: Picture): void {
  const chalk = (points: readonly Point[]): void =>
    picture.path(
      points.map((point) => project(point)),
      0.9,
      CHALK,
    );
  const arc = (x: number, radius: number, from: number, to: number): Point[] =>
    Array.from({ length: 49 }, (_, step) => from + ((to - from) * step) / 48).map((angle) => [
      x + radius * Math.cos(angle),
      radius * Math.sin(angle),
    ]);
  const box = (line: number, front: number, half: number): Point[] => [
    [line, -half],
    [front, -half],
    [front, half],
    [line, half],
  ];
  chalk(arc(0, 9.15, 0, 2 * Math.PI));
  for (const spot of [-41.5, 0, 41.5]) chalk(arc(spot, 0.15, 0, 2 * Math.PI));
  for (const side of [-1, 1]) {
    const line = side * 52.5;
    chalk([...box(0, line, 34), [0, -34]]);
    chalk(box(line, side * 36, 20.16));
    chalk(box(line, side * 47, 9.16));
    chalk(arc(side * 41.5, -side * 9.15, -0.926, 0.926));
    for (let y = -3.66; y < 3.7; y += 0.61) {
      const net = [project([line, y], 3), project([side * 54.4, y], 2.6), project([side * 55, y])];
      picture.path(net, 0.5, CHALK, 0.4);
    }
    const posts = [project([line, -3.66]), project([line, -3.66], 3), project([line, 3.66], 3), project([line, 3.66])];
    picture.path(posts, 1.5, [255, 255, 255]);
  }
}

function drawPlayer(picture: Picture, player: number, frame: number): void {
  const [at, next] = [playerAt(player, frame), playerAt(player, frame + 1)];
  const home = player < 11;
  const [x, y] = project([at[0] + (home ? -0.6 : 0.6), at[1] + 0.1]);
  const unit = scaleAt(at[1]);
  const stride = Math.min(Math.hypot(next[0] - at[0], next[1] - at[1]) * 3, 0.5) * Math.sin(frame * 0.6 + player);
  const point = (across: number, up: number): Point => [x + across * unit, y - up * unit];
  const shirt: Color = player % 11 === 0 ? (home ? [250, 220, 60] : [190, 120, 255]) : home ? HOME : AWAY;
  picture.line(point(-0.2, 0), point(1, 0.05), unit * 0.26, NIGHT, 0.3);
  for (const leg of [-1, 1]) {
    picture.line(point(leg * 0.14, 1.1), point(leg * (0.18 + stride), 0.1), unit * 0.17, home ? NIGHT : [40, 84, 190]);
  }
  picture.line(point(0, 1.45), point(0, 2), unit * 0.46, shirt);
  picture.line(point(0, 2.8), point(0, 2.8), unit * 0.3, player % 3 ? [226, 180, 146] : [150, 104, 76]);
}

function drawBall(picture: Picture, frame: number): void {
  const { at, height } = ballAt(frame);
  const radius = scaleAt(at[1]) * 0.42;
  const ball = project(at, height + 0.4);
  picture.line(project(at), project([at[0] + 0.3, at[1]]), radius * 0.6, NIGHT, 0.35);
  picture.line(ball, ball, radius + 0.8, NIGHT, 0.6);
  picture.line(ball, ball, radius, [255, 250, 170]);
}

function drawScore(picture: Picture, frame: number): void {
  const goals = TOUCHES.filter((touch) => touch.label === 'Goal' && touch.frame <= frame).length;
  picture.rectangle([16, 16], [176, 64], NIGHT);
  picture.rectangle([16, 16], [32, 64], HOME);
  picture.rectangle([160, 16], [176, 64], AWAY);
  picture.text(`${goals}-0`, [70, 28], 24, [255, 255, 255]);
}

const ground = new Picture(WIDTH, HEIGHT);
drawGrass(ground);
drawStand(ground);
drawMarkings(ground);

export function drawScene(frame: number): Picture {
  const picture = ground.copy();
  const farFirst = Array.from({ length: 22 }, (_, player) => ({ player, depth: playerAt(player, frame)[1] }));
  for (const { player } of farFirst.sort((a, b) => b.depth - a.depth)) drawPlayer(picture, player, frame);
  drawBall(picture, frame);
  drawScore(picture, frame);
  drawFrameNumber(picture, frame);
  return picture;
}

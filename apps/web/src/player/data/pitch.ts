import type { Figure, Scene, SceneIndex } from '@touchline/media';
import { clamp } from '@touchline/model';
import { fit, type Size } from './reel.ts';
import { disc, strokeBones } from './scenes.ts';

/* In metres. Tracking data counts from the centre spot with y up; a canvas has y down. */
const [LENGTH, WIDTH, MARGIN] = [105, 68, 5];
export const GROUND: Size = { width: LENGTH + 2 * MARGIN, height: WIDTH + 2 * MARGIN };
const KITS = { home: '#56b4e9', away: '#e69f00', unknown: '#d7dbe2' };
const INK = '#10141a';
/** At its true size a body would be a dot. */
const BODY_SCALE = 3;

function drawMarkings(context: CanvasRenderingContext2D): void {
  context.fillStyle = '#1d4a33';
  context.fillRect(-GROUND.width / 2, -GROUND.height / 2, GROUND.width, GROUND.height);
  context.fillStyle = '#21533a';
  for (let stripe = 0; stripe < 7; stripe++) context.fillRect(-LENGTH / 2 + stripe * 15, -WIDTH / 2, 7.5, WIDTH);
  Object.assign(context, { strokeStyle: '#ffffff8c', fillStyle: '#ffffff8c', lineWidth: 0.22 });
  context.strokeRect(-LENGTH / 2, -WIDTH / 2, LENGTH / 2, WIDTH);
  context.strokeRect(0, -WIDTH / 2, LENGTH / 2, WIDTH);
  disc(context, 0, 0, 9.15);
  context.stroke();
  for (const end of [1, -1]) {
    context.save();
    context.scale(end, 1);
    for (const [depth, width] of [
      [16.5, 40.32],
      [5.5, 18.32],
      [-2, 7.32],
    ] as const) {
      context.strokeRect(-LENGTH / 2, -width / 2, depth, width);
    }
    const [spot, opening] = [-LENGTH / 2 + 11, Math.acos(5.5 / 9.15)];
    disc(context, spot, 0, 0.3);
    context.fill();
    context.beginPath();
    context.arc(spot, 0, 9.15, -opening, opening);
    context.stroke();
    context.restore();
  }
}

/** Home is a disc and away a square, so that colour is not the only sign. */
function drawFigure(context: CanvasRenderingContext2D, figure: Figure, index: SceneIndex, radius: number): void {
  const kit = KITS[figure.team ?? 'unknown'];
  const [x, y] = [figure.x, -figure.y];
  if (figure.joints) {
    const upright = figure.joints.map(
      (joint) =>
        joint && {
          x: x + (joint.x - x) * BODY_SCALE,
          y: y - radius - ((joint.z ?? 0) + (joint.y - figure.y) / 3) * BODY_SCALE,
        },
    );
    Object.assign(context, { strokeStyle: kit, lineWidth: 0.25 });
    strokeBones(context, upright, index);
  }
  disc(context, x, y, radius);
  if (figure.team === 'away') context.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius / 3);
  context.fillStyle = kit;
  context.fill();
  context.save();
  context.translate(x, y);
  // Browsers set very small fonts badly, so the text is set large and scaled down.
  context.scale(radius / 10, radius / 10);
  Object.assign(context, { fillStyle: INK, font: '700 12px sans-serif', textAlign: 'center', textBaseline: 'middle' });
  context.fillText(figure.number ?? '', 0, 1);
  context.restore();
}

export function drawPitch(context: CanvasRenderingContext2D, size: Size, scene: Scene, index: SceneIndex): void {
  const radius = clamp(7 / fit(context, size, GROUND), 1.2, 2.2);
  context.translate(GROUND.width / 2, GROUND.height / 2);
  drawMarkings(context);
  for (const figure of scene.people) drawFigure(context, figure, index, radius);
  for (const ball of scene.balls) {
    Object.assign(context, { fillStyle: '#ffffff', strokeStyle: INK, lineWidth: 0.2 });
    disc(context, ball.x, -ball.y, radius * (0.55 + clamp(ball.z ?? 0, 0, 10) / 25));
    context.fill();
    context.stroke();
  }
}

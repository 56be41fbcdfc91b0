import { partition, type Span } from '@touchline/model';
import { LANES_TOP, type Scene } from './scene.ts';
import { clamp } from './viewport.ts';

export type Theme = Record<
  'panel' | 'raised' | 'border' | 'line' | 'text' | 'dim' | 'accent' | 'onAccent' | 'ok' | 'danger' | 'font',
  string
>;

export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`);
  return {
    panel: token('panel'),
    raised: token('raised'),
    border: token('border'),
    line: token('border-strong'),
    text: token('text'),
    dim: token('text-dim'),
    accent: token('accent'),
    onAccent: token('on-accent'),
    ok: token('ok'),
    danger: token('danger'),
    font: token('font'),
  };
}

/** One layer's context, with the shapes that both layers share. */
export class Brush {
  readonly context: CanvasRenderingContext2D;
  readonly scene: Scene;
  readonly theme: Theme;

  constructor(context: CanvasRenderingContext2D, scene: Scene, theme: Theme) {
    this.context = context;
    this.scene = scene;
    this.theme = theme;
    this.font(11, 500);
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
  }

  font(size: number, weight: number): void {
    this.context.font = `${weight} ${size}px ${this.theme.font}`;
  }

  box(color: string, x: number, y: number, width: number, height: number, alpha = 1): void {
    const { context } = this;
    context.globalAlpha = alpha;
    context.fillStyle = color;
    context.fillRect(x, y, width, height);
    context.globalAlpha = 1;
  }

  text(color: string, text: string, x: number, y: number): void {
    this.context.fillStyle = color;
    this.context.fillText(text, x, y);
  }

  /** Starts the path of a mark: a diamond, or a bar for a range. `grow` widens it, for an outline. */
  shape({ start, end }: Span, y: number, grow = 0): void {
    const { context } = this;
    const { viewport } = this.scene.sample;
    // Zoomed in, a long range's ends are millions of pixels away.
    const xOf = (position: number): number => clamp(viewport.x(position), -100, viewport.width + 100);
    const x = xOf(start);
    context.beginPath();
    if (end !== undefined) {
      context.roundRect(x - grow, y - 7 - grow, Math.max(xOf(end) - x, 3) + 2 * grow, 14 + 2 * grow, 3 + grow);
      return;
    }
    const radius = 6 + grow * 1.4;
    context.moveTo(x, y - radius);
    context.lineTo(x + radius, y);
    context.lineTo(x, y + radius);
    context.lineTo(x - radius, y);
    context.closePath();
  }

  fill(color: string, alpha = 1): void {
    const { context } = this;
    context.globalAlpha = alpha;
    context.fillStyle = color;
    context.fill();
    context.globalAlpha = 1;
  }

  stroke(color: string, width = 1, dashed = false): void {
    const { context } = this;
    context.strokeStyle = color;
    context.lineWidth = width;
    context.setLineDash(dashed ? [3, 2] : []);
    context.stroke();
  }

  /** As much of a text as fits a width. */
  shorten(text: string, width: number): string {
    const fits = (part: string): boolean => this.context.measureText(part).width <= width;
    // No letter is narrower than two pixels.
    const letters = [...text.slice(0, width / 2)];
    if (text.length <= width / 2 && fits(text)) return text;
    const cut = (length: number): string => `${letters.slice(0, length).join('')}…`;
    return cut(partition([...letters.keys()], (index) => fits(cut(index + 1))));
  }

  tagWidth(text: string): number {
    return Math.ceil(this.context.measureText(text).width) + 10;
  }

  /** A few words on a coloured plate, centred on `y`. */
  tag(text: string, x: number, y: number, color: string, ink: string): void {
    this.context.beginPath();
    this.context.roundRect(x, y - 8, this.tagWidth(text), 16, 4);
    this.fill(color);
    this.text(ink, text, x + 5, y + 0.5);
  }

  /** Draws without spilling onto the ruler. */
  inLanes(draw: () => void): void {
    const { context, scene } = this;
    context.save();
    context.beginPath();
    context.rect(0, LANES_TOP, scene.sample.viewport.width, scene.height);
    context.clip();
    draw();
    context.restore();
  }
}

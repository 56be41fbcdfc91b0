import { egoSpeed, type Input, isCloud, type Millis, partition, type RecordId, type Signal } from '@touchline/model';
import type { Brush } from './brush.ts';
import type { Lane } from './lanes.ts';

/** A signal, ready to be drawn. */
export interface Plot extends Signal {
  input: RecordId;
  /** Of its numbers. Unset if it has none. */
  range: readonly [number, number] | undefined;
}

const VEHICLE = 'vehicle';
const HEIGHT = 15;

function plotOf({ id }: Input, signal: Signal): Plot {
  const numbers = signal.values.flatMap(([, value]) => (typeof value === 'number' ? value : []));
  const end = (pick: typeof Math.min): number => numbers.reduce((a, b) => pick(a, b));
  const values = signal.values.toSorted(([a], [b]) => a - b);
  return {
    ...signal,
    values,
    input: id,
    range: numbers.length > 0 ? [Math.min(end(Math.min), 0), end(Math.max)] : undefined,
  };
}

/** The vehicle's speed by its poses, and what it recorded of itself. */
export function signalLanes(inputs: readonly Input[], folded: readonly string[]): Lane[] {
  const speeds = inputs
    .filter(isCloud)
    .flatMap((input) => [egoSpeed(input) ?? []].flat().map((one) => plotOf(input, one)));
  const recorded = inputs.flatMap((input) => (input.signals ?? []).map((one) => plotOf(input, one)));
  const plots = [...speeds.slice(0, 1), ...recorded];
  if (plots.length === 0) return [];
  if (folded.includes(VEHICLE)) return [{ id: VEHICLE, kind: 'folded', name: 'Vehicle' }];
  const lanes = plots.map((plot, index): Lane => ({ id: `signal ${index}`, kind: 'signal', name: plot.name, plot }));
  return [{ id: VEHICLE, kind: 'open', name: 'Vehicle' }, ...lanes];
}

function indexAt({ values }: Plot, at: Millis): number {
  return Math.max(partition(values, ([time]) => time <= at + 0.5) - 1, 0);
}

/** What it last was by this time of its input. */
export function readingAt(plot: Plot, at: Millis): string {
  const value = plot.values[indexAt(plot, at)]?.[1] ?? '';
  return typeof value === 'string' ? value : `${Number(value.toPrecision(3))} ${plot.unit ?? ''}`.trim();
}

/** Numbers are a line that fills the lane from their least to their most. Words are written where they begin. */
export function drawPlot(brush: Brush, plot: Plot, y: number): void {
  const { context, theme, scene } = brush;
  const { viewport, playback } = scene.sample;
  const offset = playback.clock.offset(plot.input);
  const shown = plot.values.slice(
    indexAt(plot, viewport.at(0) - offset),
    indexAt(plot, viewport.at(viewport.width) - offset) + 2,
  );
  const xOf = (at: Millis): number => Math.min(Math.max(viewport.x(at + offset), -1e5), 1e5);
  if (plot.range) {
    const [low, high] = plot.range;
    context.beginPath();
    for (const [at, value] of shown) {
      if (typeof value === 'number')
        context.lineTo(xOf(at), y + HEIGHT / 2 - ((value - low) / (high - low || 1)) * HEIGHT);
    }
    brush.stroke(theme.accent, 1.5);
    return;
  }
  const changes = shown.filter(([, value], index) => value !== shown[index - 1]?.[1]);
  for (const [index, [at, value]] of changes.entries()) {
    const next = changes[index + 1];
    const [left, right] = [
      Math.max(xOf(at), 0),
      Math.min(next ? xOf(next[0]) : viewport.x(playback.getState().extent.end), viewport.width),
    ];
    brush.box(theme.accent, left, y - HEIGHT / 2, Math.max(right - left - 1, 1), HEIGHT, 0.2);
    if (right - left > 24) brush.text(theme.text, brush.shorten(String(value), right - left - 10), left + 5, y + 0.5);
  }
}

import { Maximize2, ZoomIn, ZoomOut } from 'lucide-react';
import { type Action, actionsIn } from '../actions/action.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

const { inSample } = actionsIn('Timeline');

function zoom({ viewport, playback: { position } }: OpenSample, factor: number): void {
  const middle = viewport.shows(position) ? position : viewport.start + viewport.span / 2;
  viewport.zoom(factor, middle);
  viewport.panTo(middle - viewport.span / 2);
}

export const zoomIn: Action = inSample({
  title: 'Zoom in',
  icon: ZoomIn,
  keys: ['+', '='],
  repeats: true,
  duringGesture: true,
  run: (sample) => zoom(sample, 2),
});

export const zoomOut: Action = inSample({
  title: 'Zoom out',
  icon: ZoomOut,
  keys: ['-'],
  repeats: true,
  duringGesture: true,
  run: (sample) => zoom(sample, 1 / 2),
});

export const zoomToFit: Action = inSample({
  title: 'Show the whole sample',
  icon: Maximize2,
  keys: ['*'],
  run: ({ viewport }) => viewport.fit(),
});

export const TIMELINE_ACTIONS = [zoomIn, zoomOut, zoomToFit];

import type { Figure } from '@touchline/model';
import {
  Brush,
  Crosshair,
  Eraser,
  Lasso,
  Link2,
  type LucideIcon,
  MousePointer2,
  PaintBucket,
  Pentagon,
  Square,
  Waypoints,
} from 'lucide-react';
import { create } from 'zustand';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Begin } from './gestures/gesture.ts';
import { beginBrush, beginFill, beginFlood } from './gestures/masks.ts';
import { beginBox, beginLine, beginPoint } from './gestures/outlines.ts';
import { beginLink, beginSelect } from './gestures/select.ts';

export interface Tool {
  title: string;
  icon: LucideIcon;
  key: string;
  begin: Begin;
  /** What it adds to an object. */
  draws?: Figure['type'];
  /** Its pointer is a ring of the brush's size. */
  round?: boolean;
  hint?: string;
}

const BY_POINTS = 'Click or trace; Enter finishes';

export const SELECT: Tool = { title: 'Select and move', icon: MousePointer2, key: 'Alt+V', begin: beginSelect };

/** Their keys leave out the letters that browsers keep for their menus, and those that move on AZERTY and QWERTZ. */
export const TOOLS: readonly Tool[] = [
  SELECT,
  { title: 'Box', icon: Square, key: 'Alt+B', begin: beginBox, draws: 'box' },
  { title: 'Polygon', icon: Pentagon, key: 'Alt+P', begin: beginLine('polygon'), draws: 'polygon', hint: BY_POINTS },
  {
    title: 'Polyline',
    icon: Waypoints,
    key: 'Alt+L',
    begin: beginLine('polyline'),
    draws: 'polyline',
    hint: BY_POINTS,
  },
  { title: 'Keypoint', icon: Crosshair, key: 'Alt+K', begin: beginPoint, draws: 'point' },
  { title: 'Brush', icon: Brush, key: 'Alt+R', begin: beginBrush(false), draws: 'mask', round: true },
  {
    title: 'Eraser',
    icon: Eraser,
    key: 'Alt+X',
    begin: beginBrush(true),
    round: true,
    hint: 'Erases the selected masks, or any if none is',
  },
  { title: 'Polygon fill', icon: Lasso, key: 'Alt+G', begin: beginFill, draws: 'mask', hint: BY_POINTS },
  { title: 'Flood fill', icon: PaintBucket, key: 'Alt+U', begin: beginFlood, draws: 'mask' },
  { title: 'Link', icon: Link2, key: 'Alt+N', begin: beginLink, hint: 'Drag from one object to another' },
];

/** It stays in the hand from one sample to the next. */
export const useTool = create<{ tool: Tool }>(() => ({ tool: SELECT }));

export function toolIn({ editable }: OpenSample): Tool {
  return editable ? useTool.getState().tool : SELECT;
}

export function usesObjects({ project, table }: OpenSample): boolean {
  const { tabs } = project.preferences;
  return tabs.includes('objects') || project.taxonomy.categories.records.length > 0 || table.all('track').length > 0;
}

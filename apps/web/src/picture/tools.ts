import type { Figure, Geometry } from '@touchline/model';
import {
  Box,
  Brush,
  Crosshair,
  Eraser,
  Lasso,
  Link2,
  type LucideIcon,
  MousePointer2,
  PackageCheck,
  PaintBucket,
  Pentagon,
  Square,
  Waypoints,
} from 'lucide-react';
import { create } from 'zustand';
import { hasCloud } from '../space/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Begin } from './gestures/gesture.ts';
import { beginBrush, beginFill, beginFlood } from './gestures/masks.ts';
import { beginBox, beginLine, beginPoint } from './gestures/outlines.ts';
import { beginLink, beginSelect } from './gestures/select.ts';

/** A tool as it is in a point cloud. */
export interface SpaceTool extends Partial<Pick<Tool, 'title' | 'icon' | 'hint'>> {
  does: 'select' | 'cuboid' | 'polygon' | 'polyline' | 'point' | 'brush' | 'eraser' | 'lasso' | 'boxful' | 'link';
  draws?: Geometry['type'];
}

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
  space: SpaceTool;
}

const BY_POINTS = 'Click or trace; Enter finishes';
const BY_CLICKS = 'Click each point; Enter finishes';

export const SELECT: Tool = {
  title: 'Select and move',
  icon: MousePointer2,
  key: 'Alt+V',
  begin: beginSelect,
  space: { does: 'select' },
};

/** Their keys leave out the letters that browsers keep for their menus, and those that move on AZERTY and QWERTZ. */
export const TOOLS: readonly Tool[] = [
  SELECT,
  {
    title: 'Box',
    icon: Square,
    key: 'Alt+B',
    begin: beginBox,
    draws: 'box',
    space: { does: 'cuboid', title: 'Cuboid', icon: Box, draws: 'cuboid', hint: 'Click to place, or drag to draw' },
  },
  {
    title: 'Polygon',
    icon: Pentagon,
    key: 'Alt+P',
    begin: beginLine('polygon'),
    draws: 'polygon',
    hint: BY_POINTS,
    space: { does: 'polygon', draws: 'polygon3d', hint: BY_CLICKS },
  },
  {
    title: 'Polyline',
    icon: Waypoints,
    key: 'Alt+L',
    begin: beginLine('polyline'),
    draws: 'polyline',
    hint: BY_POINTS,
    space: { does: 'polyline', draws: 'polyline3d', hint: BY_CLICKS },
  },
  {
    title: 'Keypoint',
    icon: Crosshair,
    key: 'Alt+K',
    begin: beginPoint,
    draws: 'point',
    space: { does: 'point', draws: 'point3d' },
  },
  {
    title: 'Brush',
    icon: Brush,
    key: 'Alt+R',
    begin: beginBrush(false),
    draws: 'mask',
    round: true,
    space: { does: 'brush' },
  },
  {
    title: 'Eraser',
    icon: Eraser,
    key: 'Alt+X',
    begin: beginBrush(true),
    round: true,
    hint: 'Erases the selected masks, or any if none is',
    space: { does: 'eraser', hint: 'Erases the selected labels, or any if none is' },
  },
  {
    title: 'Polygon fill',
    icon: Lasso,
    key: 'Alt+G',
    begin: beginFill,
    draws: 'mask',
    hint: BY_POINTS,
    space: { does: 'lasso', title: 'Lasso', hint: 'Drag around the points' },
  },
  {
    title: 'Flood fill',
    icon: PaintBucket,
    key: 'Alt+U',
    begin: beginFlood,
    draws: 'mask',
    space: { does: 'boxful', title: 'Points in a cuboid', icon: PackageCheck, hint: 'Click a cuboid, or drag one out' },
  },
  {
    title: 'Link',
    icon: Link2,
    key: 'Alt+N',
    begin: beginLink,
    hint: 'Drag from one object to another',
    space: { does: 'link' },
  },
];

/** It stays in the hand from one sample to the next. */
export const useTool = create<{ tool: Tool }>(() => ({ tool: SELECT }));

export function toolIn({ editable }: OpenSample): Tool {
  return editable ? useTool.getState().tool : SELECT;
}

export function usesObjects(sample: OpenSample): boolean {
  const { project, table } = sample;
  if (hasCloud(sample)) return true;
  const { tabs } = project.preferences;
  return tabs.includes('objects') || project.taxonomy.categories.records.length > 0 || table.all('track').length > 0;
}

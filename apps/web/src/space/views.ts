import type { Viewpoint } from '@touchline/document';
import {
  axesOf,
  type Bounds,
  type Cuboid,
  cross,
  dot,
  type Pose,
  type Size,
  scaled,
  type Vec3,
} from '@touchline/geometry';
import { Eye, eyeAt } from './eye.ts';

export const SIDE_VIEWS = ['Top', 'Side', 'Front'] as const;
export type ViewName = 'Perspective' | (typeof SIDE_VIEWS)[number];
export type Views = ReadonlyMap<ViewName, Eye>;

/** A smaller pane has only the perspective view. */
const ROOM = { width: 260, height: 180 };
/** What is this near the selection in depth is shown with it, in metres. */
const SLAB_MARGIN = 0.4;

/** The perspective view's part of the pane, and then those of the side views: beside it, or under it in a tall pane. */
function divide({ width, height }: Size, sides: boolean): Bounds[] {
  if (!sides || width < ROOM.width || height < ROOM.height) return [{ x: 0, y: 0, width, height }];
  const third = (whole: number, n: number): number => Math.round((whole * n) / 3);
  if (width / height > 1.25) {
    const rest = Math.round(Math.max(width * 0.7, width - height * 0.62));
    const rows = [0, 1, 2].map((n) => ({ y: third(height, n), height: third(height, n + 1) - third(height, n) }));
    return [{ x: 0, y: 0, width: rest, height }, ...rows.map((row) => ({ ...row, x: rest, width: width - rest }))];
  }
  const rest = Math.round(Math.max(height * 0.68, height - width * 0.3));
  const columns = [0, 1, 2].map((n) => ({ x: third(width, n), width: third(width, n + 1) - third(width, n) }));
  return [{ x: 0, y: 0, width, height: rest }, ...columns.map((one) => ({ ...one, y: rest, height: height - rest }))];
}

function flatEye({ center, size, rotation }: Cuboid, name: ViewName, rect: Bounds, zoom: number): Eye {
  const axes = axesOf(rotation);
  const [x, y, z] = axes;
  const [forward, up] = name === 'Top' ? [scaled(z, -1), y] : name === 'Side' ? [y, z] : [scaled(x, -1), z];
  const extent = (way: Vec3): number =>
    axes.reduce((sum, axis, index) => sum + Math.abs(dot(axis, way) * (size[index] ?? 0)), 0);
  const fit = (room: number, way: Vec3): number => room / (extent(way) * 1.25 + 0.5);
  const scale = Math.min(fit(rect.width - 20, cross(forward, up)), fit(rect.height - 8, up)) * zoom;
  return new Eye({ rect, position: center, forward, up, scale, slab: extent(forward) / 2 + SLAB_MARGIN });
}

export interface Outlook {
  pane: Size;
  viewpoint: Viewpoint;
  ego: Pose;
  /** What the side views show. Without it there are none. */
  focus: Cuboid | undefined;
  sideZoom: number;
}

export function viewsOf({ pane, viewpoint, ego, focus, sideZoom }: Outlook): Views {
  const [whole = { x: 0, y: 0, ...pane }, ...parts] = divide(pane, focus !== undefined);
  const views = new Map<ViewName, Eye>([['Perspective', eyeAt(viewpoint, ego, whole)]]);
  for (const [index, name] of SIDE_VIEWS.entries()) {
    const rect = parts[index];
    if (rect && focus) views.set(name, flatEye(focus, name, rect, sideZoom));
  }
  return views;
}

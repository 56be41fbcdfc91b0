import type { SpaceTool } from '../../picture/tools.ts';
import type { BeginInSpace } from './board.ts';
import { beginCuboid, beginLine, beginPoint } from './draw.ts';
import { beginBoxful, beginBrush, beginLasso } from './segment.ts';
import { beginLink, beginSelect } from './select.ts';

/** Apart from the tools themselves, so that a sample without a cloud loads none of this. */
export const BEGIN: Record<SpaceTool['does'], BeginInSpace> = {
  select: beginSelect,
  cuboid: beginCuboid,
  polygon: beginLine('polygon3d'),
  polyline: beginLine('polyline3d'),
  point: beginPoint,
  brush: beginBrush(false),
  eraser: beginBrush(true),
  lasso: beginLasso,
  boxful: beginBoxful,
  link: beginLink,
};

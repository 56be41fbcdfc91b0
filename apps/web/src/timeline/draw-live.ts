import type { Peer } from '@touchline/client';
import { formatTime, type RecordId } from '@touchline/model';
import { colorOf } from '../marks/describe.ts';
import { draggedSpan } from '../marks/timing.ts';
import { colorsIn } from '../presence/colors.ts';
import { ON_PERSON_COLOR } from '../presence/palette.ts';
import { playheadOf } from '../presence/share.ts';
import type { Drag } from '../workspace/open-sample.ts';
import type { Brush } from './brush.ts';
import { drawPins } from './draw-pins.ts';
import { MOST_OUTLINED } from './draw-still.ts';
import type { Glide } from './glide.ts';
import { LANE_HEIGHT, LANES_TOP, OVERVIEW_HEIGHT, RULER_HEIGHT } from './scene.ts';
import { clamp } from './viewport.ts';

function shortName({ person }: Peer): string {
  const letters = [...person.name];
  return letters.length > 16 ? `${letters.slice(0, 15).join('')}…` : person.name;
}

/** Outlines someone's selection and, while they drag it, shows it where it would land. */
function drawSelection(
  brush: Brush,
  ids: Iterable<RecordId>,
  drag: Drag | undefined,
  color: string,
  grow: number,
): void {
  const { scene } = brush;
  const { marks, playback, project } = scene.sample;
  for (const id of ids) {
    const mark = marks.get(id);
    const y = mark && scene.middle((mark.record.kind === 'event' && drag?.lane) || mark.lane);
    if (!mark || y === undefined) continue;
    const span = drag ? draggedSpan(playback, mark, drag) : mark;
    if (drag) {
      brush.shape(mark, scene.middle(mark.lane) ?? y, 0.5);
      brush.fill(brush.theme.panel, 0.65);
      brush.shape(span, y);
      brush.fill(colorOf(mark.record, project.taxonomy), span.end === undefined ? 1 : 0.5);
    }
    brush.shape(span, y, grow);
    brush.stroke(color, 1.5);
  }
}

function drawMine(brush: Brush): void {
  const { scene, theme, context } = brush;
  const { state, marks, playback, project, viewport } = scene.sample;
  for (const id of state.openRanges.values()) {
    const mark = marks.get(id);
    const y = mark && scene.middle(mark.lane);
    if (!mark || y === undefined) continue;
    const color = colorOf(mark.record, project.taxonomy);
    brush.shape({ start: Math.min(mark.start, playback.position), end: Math.max(mark.start, playback.position) }, y);
    brush.fill(color, 0.3);
    brush.stroke(color);
  }
  if (state.selection.size <= MOST_OUTLINED) drawSelection(brush, state.selection, state.drag, theme.text, 1.5);
  const [lone, other] = state.drag && state.drag.lane === undefined ? scene.sample.selectedMarks() : [];
  if (state.drag && lone && !other) {
    const { start, end = start } = draggedSpan(playback, lone, state.drag);
    const text = formatTime(state.drag.edge === 'end' ? end : start);
    const x = Math.min(viewport.x(end) + 14, viewport.width - brush.tagWidth(text));
    brush.tag(text, x, scene.middle(lone.lane) ?? 0, theme.text, theme.panel);
  }
  if (scene.marquee) {
    const [from, to] = scene.marquee;
    context.beginPath();
    context.rect(from.x, from.y, to.x - from.x, to.y - from.y);
    brush.fill(theme.accent, 0.12);
    brush.stroke(theme.accent);
  }
}

function drawNeedle(brush: Brush, position: number, color: string, width: number): void {
  const { viewport } = brush.scene.sample;
  brush.box(color, Math.round(viewport.overviewX(position)) - 1, 3, 2, OVERVIEW_HEIGHT - 6);
  brush.box(
    color,
    Math.round(viewport.x(position)) - Math.floor(width / 2),
    OVERVIEW_HEIGHT + 4,
    width,
    brush.scene.height,
  );
}

/** Names stand side by side where playheads meet, and at the edge for those out of view. */
function drawPlayheads(brush: Brush, peers: readonly Peer[], glide: Glide): void {
  const { viewport, project } = brush.scene.sample;
  const flags = peers.flatMap((peer) => {
    const target = playheadOf(peer);
    if (target === undefined) return [];
    const at = glide.to(`${peer.client} playhead`, Math.min(target, viewport.extent.end), viewport.msPerPixel / 2);
    glide.moving ||= peer.playhead?.rate !== 0;
    const [x, color] = [Math.round(viewport.x(at)), colorsIn(project)(peer.person.id)];
    drawNeedle(brush, at, color, 1);
    const text = x < 0 ? `‹ ${shortName(peer)}` : x > viewport.width ? `${shortName(peer)} ›` : shortName(peer);
    return [{ x, text, color, width: brush.tagWidth(text) }];
  });
  flags.sort((a, b) => a.x - b.x);
  let [left, rest] = [2, flags.reduce((total, { width }) => total + width + 2, 0)];
  for (const { x, text, color, width } of flags) {
    const placed = clamp(x, left, viewport.width - rest);
    brush.tag(text, placed, OVERVIEW_HEIGHT + RULER_HEIGHT / 2, color, ON_PERSON_COLOR);
    [left, rest] = [placed + width + 2, rest - width - 2];
  }
}

function drawPointer(brush: Brush, peer: Peer, glide: Glide): void {
  const { context, scene } = brush;
  const { viewport, project } = scene.sample;
  if (!peer.pointer) return;
  const middle = scene.middle(peer.pointer.lane);
  const height = middle === undefined ? LANES_TOP - 6 : middle + clamp(peer.pointer.y ?? 0, -1, 1) * LANE_HEIGHT;
  const x = viewport.x(glide.to(`${peer.client} at`, peer.pointer.at, viewport.msPerPixel / 2));
  const y = glide.to(`${peer.client} y`, clamp(height, LANES_TOP - 6, scene.height - 14), 0.5);
  if (x < 0 || x > viewport.width) return;
  const color = colorsIn(project)(peer.person.id);
  context.beginPath();
  context.moveTo(x, y);
  context.lineTo(x + 12, y + 6);
  context.lineTo(x + 6.5, y + 8);
  context.lineTo(x + 3.5, y + 13);
  context.closePath();
  brush.stroke(brush.theme.panel, 2.5);
  brush.fill(color);
  const name = shortName(peer);
  brush.tag(
    name,
    Math.min(x + 11, viewport.width - brush.tagWidth(name)),
    Math.min(y + 18, scene.height - 9),
    color,
    ON_PERSON_COLOR,
  );
}

/** The layer of what moves: playheads, pointers, selections and drags. */
export function drawLive(brush: Brush, glide: Glide): void {
  const { context, scene, theme } = brush;
  const { document, playback, project, viewport } = scene.sample;
  const peers = document.peers.list;
  brush.font(11, 600);
  drawNeedle(brush, playback.position, theme.accent, 2);
  context.beginPath();
  context.roundRect(Math.round(viewport.x(playback.position)) - 5, LANES_TOP - 11, 10, 11, [2, 2, 5, 5]);
  brush.fill(theme.accent);
  drawPlayheads(brush, peers, glide);
  brush.inLanes(() => {
    drawPins(brush);
    for (const { selection = [], drag, person } of peers) {
      drawSelection(brush, selection, drag, colorsIn(project)(person.id), 3);
    }
    drawMine(brush);
  });
  for (const peer of peers) drawPointer(brush, peer, glide);
}

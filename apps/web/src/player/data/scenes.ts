import type { Point, Scene, SceneIndex } from '@touchline/media';
import { Pages } from './pages.ts';
import { addressOf, type ReelHost } from './reel.ts';

const PAGE_FRAMES = 50;

export interface Scenes {
  index: SceneIndex;
  /** Undefined while it loads. */
  at(frame: number): Scene | undefined;
}

/** Tracking data and poses are read by the server, which sends a few seconds at a time. */
export async function openScenes(host: ReelHost): Promise<Scenes> {
  await addressOf(host);
  const index = await host.api.sceneIndex();
  const pages = new Pages(
    Math.ceil(index.frames / PAGE_FRAMES),
    (page) => host.api.scenes(page * PAGE_FRAMES, PAGE_FRAMES),
    host,
  );
  return {
    index,
    at(frame) {
      if (frame < 0 || frame >= index.frames) return { people: [], balls: [] };
      const page = Math.floor(frame / PAGE_FRAMES);
      const scenes = pages.get(page);
      pages.want(page + 1);
      return scenes?.[frame % PAGE_FRAMES];
    },
  };
}

export function strokeBones(
  context: CanvasRenderingContext2D,
  joints: readonly (Point | null)[],
  { bones = [] }: SceneIndex,
): void {
  context.beginPath();
  for (const [from, to] of bones.map((ends) => ends.map((end) => joints[end]))) {
    if (!from || !to) continue;
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
  }
  context.lineCap = 'round';
  context.stroke();
}

export function disc(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

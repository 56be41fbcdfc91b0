/* Runs on the reader thread. */
import { readSync } from 'node:fs';
import type { SceneFile, SceneIndex, ScenePage, SceneType } from '@touchline/media';
import { openDiskFile } from './disk-file.ts';
import type { FoundFile } from './locate.ts';

interface NamedPath {
  file: FoundFile;
  name: string;
}

export interface SceneTask extends NamedPath {
  type: SceneType;
  ball?: NamedPath;
  /** For the index to carry. */
  warning?: string;
  /** Without it, the index is wanted. */
  frames?: { from: number; count: number };
}

const KEPT_OPEN = 8;
const opened = new Map<string, Promise<Required<SceneFile>>>();
let queue: Promise<unknown> = Promise.resolve();

async function openScenes({ type, file, name, ball }: SceneTask): Promise<Required<SceneFile>> {
  const readers = await import('@touchline/media/readers');
  const [own, other] = [await openDiskFile(file.real), ball && (await openDiskFile(ball.file.real))];
  const closeFiles = (): void => {
    for (const one of [own, other]) void one?.close();
  };
  const blocking = (disk: typeof own, as: string): Parameters<typeof readers.openTrackingHdf5>[0] => ({
    name: as,
    file: { size: disk.size, readInto: (target, position) => readSync(disk.descriptor, target, { position }) },
  });
  const reading =
    type === 'poses'
      ? readers.openCocoPoses(own, name)
      : type === 'tracking_parquet'
        ? readers.openTrackingParquet(own, name)
        : readers.openTrackingHdf5(blocking(own, name), ball && other && blocking(other, ball.name));
  const scenes = await reading.catch((error: unknown) => {
    closeFiles();
    throw error;
  });
  const close = (): void => {
    scenes.close?.();
    closeFiles();
  };
  return { ...scenes, close };
}

async function perform(task: SceneTask): Promise<SceneIndex | ScenePage> {
  const key = [task.type, task.file.version, task.ball?.file.version].join();
  const opening = opened.get(key) ?? openScenes(task);
  opened.delete(key);
  const { index, read } = await opening;
  opened.set(key, opening);
  for (const [old, file] of [...opened].slice(0, -KEPT_OPEN)) {
    opened.delete(old);
    (await file).close();
  }
  if (!task.frames) return { ...index, warning: task.warning ?? index.warning };
  const { from, count } = task.frames;
  return { scenes: await read(from, Math.min(from + count, index.frames)) };
}

/** The reply as JSON text. One at a time, so that no file is closed while it is being read. */
export function readScenes(task: SceneTask): Promise<string> {
  const reply = queue.then(async () => JSON.stringify(await perform(task)));
  queue = reply.catch(() => undefined);
  return reply;
}

/* The thread that reads containers, so that a long or a malformed video never holds up people who are editing. */
import { open } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import { readIndex, remux } from '@touchline/media/container';
import { type ErrorKind, messageOf, UserError } from '@touchline/model';
import { onDisk } from './disk-file.ts';
import { confine, type FoundFile, type Places } from './locate.ts';
import { readScenes, type SceneTask } from './scene-files.ts';

export type Task =
  | { do: 'index'; file: FoundFile; name: string; places: Places }
  | { do: 'remux'; source: string; target: string }
  | ({ do: 'scenes' } & SceneTask);

export type Report = { id: number } & (
  | { progress: number }
  | { json: string }
  | { error: string; kind: ErrorKind | undefined }
);

/** Gives what was read as JSON text, which costs the serving thread nothing to pass on. */
async function perform(task: Task, progress: (share: number) => void): Promise<string> {
  if (task.do === 'scenes') return readScenes(task);
  if (task.do === 'index') {
    const admit = async (path: string): Promise<string> => {
      const file = path === task.file.path ? task.file : await confine(task.places, path);
      if ('message' in file) throw new UserError('not-found', `${path}: ${file.message}`);
      return file.real;
    };
    return JSON.stringify(await readIndex(...onDisk(task.file.path, admit), task.name));
  }
  const target = await open(task.target, 'w');
  const write = async (bytes: Uint8Array, position: number): Promise<void> => {
    for (let at = 0; at < bytes.length; )
      at += (await target.write(bytes, at, bytes.length - at, position + at)).bytesWritten;
  };
  await remux(...onDisk(task.source, async () => task.source), write, progress).finally(() => target.close());
  return 'null';
}

parentPort?.on('message', ({ id, task }: { id: number; task: Task }) => {
  const send = (report: Report): void => parentPort?.postMessage(report);
  let sent = -1;
  const progress = (share: number): void => {
    if (share - sent < 0.005) return;
    sent = share;
    send({ id, progress: share });
  };
  perform(task, progress).then(
    (json) => send({ id, json }),
    (error: unknown) =>
      send({ id, error: messageOf(error), kind: error instanceof UserError ? error.kind : undefined }),
  );
});

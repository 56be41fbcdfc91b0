/* The thread that reads containers, so that a long or a malformed video never holds up people who are editing. */
import { open } from 'node:fs/promises';
import { readIndex, remux } from '@touchline/media/container';
import { UserError } from '@touchline/model';
import { answerTasks } from '../thread.ts';
import { onDisk } from './disk-file.ts';
import { confine, type FoundFile, type Places } from './locate.ts';
import { readScenes, type SceneTask } from './scene-files.ts';

export type Task =
  | { do: 'index'; file: FoundFile; name: string; places: Places }
  | { do: 'remux'; source: string; target: string }
  | ({ do: 'scenes' } & SceneTask);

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

answerTasks(perform);

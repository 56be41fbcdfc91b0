import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';

/** Kept, since a connection that is collected lets go of its lock. */
let lock: DatabaseSync | undefined;

/** Whether another server runs on this folder. Node has no file locks but SQLite's, which end with their process. */
export function isServedAlready(folder: string): boolean {
  try {
    lock = new DatabaseSync(join(folder, 'server.lock'));
    lock.exec('pragma journal_mode = memory; begin exclusive');
    return false;
  } catch (error) {
    // Any other failure, such as a full disk, is told by the database itself.
    return error instanceof Error && error.message === 'database is locked';
  }
}

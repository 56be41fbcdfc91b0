import type { DatabaseSync } from 'node:sqlite';

/** Makes every append to the log fail, as a full disk would, until the returned function is called. */
export function breakWrites(database: DatabaseSync): () => void {
  database.exec(`create trigger broken before insert on updates begin select raise(abort, 'disk is full'); end`);
  return () => database.exec('drop trigger broken');
}

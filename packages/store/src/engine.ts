import { Kysely } from 'kysely';
import { sqliteDialect } from './sqlite.ts';
import type { Db, Tables } from './tables.ts';

export type Work<T> = (db: Db) => Promise<T>;

/** What differs between the two databases. `Store` says what each method promises. */
export interface Engine {
  readonly type: 'sqlite' | 'postgres';
  readonly db: Db;
  read<T>(work: Work<T>): Promise<T>;
  write<T>(work: Work<T>): Promise<T>;
  append<T>(work: Work<T>): Promise<T>;
  alone(name: string, work: (lost: AbortSignal) => Promise<void>): Promise<boolean>;
  isRunning(name: string): Promise<boolean>;
  close(): Promise<void>;
}

export function sqliteEngine(path: string): Engine {
  const db = new Kysely<Tables>({ dialect: sqliteDialect(path) });
  const write = <T>(work: Work<T>): Promise<T> => db.transaction().execute(work);
  const running = new Set<string>();
  return {
    type: 'sqlite',
    db,
    read: (work) => db.transaction().setAccessMode('read only').execute(work),
    write,
    append: write,
    async alone(name, work) {
      if (running.has(name)) return false;
      running.add(name);
      await work(new AbortController().signal).finally(() => running.delete(name));
      return true;
    },
    isRunning: async (name) => running.has(name),
    close: () => db.destroy(),
  };
}

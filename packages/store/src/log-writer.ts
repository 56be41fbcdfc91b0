import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { clamp, messageOf, randomId } from '@touchline/model';
import type { Commits } from './commits.ts';
import { hasDocument, type LogEntry } from './log.ts';
import type { Store } from './store.ts';
import type { LoggedEdit } from './workflow/edits.ts';

const SLOW_COMMIT_MS = 3000;
/** Commits start this far apart, the more the busier the server. On a fast disk it would otherwise flush for every edit. */
const COMMIT_GAP_MS = { least: 5, most: 25, perEditor: 0.2 };
const MAX_RETRY_PAUSE_MS = 1000;
/** Past this, callers stop taking edits. Their senders still hold them. */
const MAX_BACKLOG_BYTES = 256 * 1024 * 1024;

interface Group {
  entries: LogEntry[];
  done: PromiseWithResolvers<void>;
}

/** Appends to the log in groups: all that arrives during one commit shares the next. A failed commit is tried again. */
export class LogWriter {
  readonly id: string = randomId();
  /** Hears of each project whose log has grown. */
  onCommitted: ((project: string) => void) | undefined;
  /** How many sockets have a document open. */
  editors = 0;
  readonly #store: Store;
  readonly #commits: Commits;
  readonly #onStall: (cause: string | undefined) => void;
  readonly #onReopened: (edit: LoggedEdit) => void;
  readonly #gone = new Set<string>();
  #waiting: Group | undefined;
  #writing: Group | undefined;
  #backlog = 0;
  #stall: string | undefined;
  #stopped = false;
  #began = -Infinity;

  /**
   * `onStall` hears when commits start to fail or hang, and (with `undefined`) when they work again. `onReopened` hears
   * of an edit that has ended an approval, before its receipt is due.
   */
  constructor(
    { store, commits }: { store: Store; commits: Commits },
    onStall: (cause: string | undefined) => void,
    onReopened: (edit: LoggedEdit) => void,
  ) {
    this.#onReopened = onReopened;
    this.#store = store;
    this.#commits = commits;
    this.#onStall = onStall;
  }

  /** Why nothing can be written at the moment. */
  get stall(): string | undefined {
    return this.#stall;
  }

  get full(): boolean {
    return this.#backlog > MAX_BACKLOG_BYTES;
  }

  /** Whether a restore has replaced a document. Edits to it are not written, and must get no receipt. */
  isGone(document: string): boolean {
    return this.#gone.has(document);
  }

  append(entry: LogEntry): void {
    const idle = !this.#waiting && !this.#writing;
    this.#waiting ??= { entries: [], done: Promise.withResolvers() };
    this.#waiting.entries.push(entry);
    this.#backlog += entry.data.length;
    if (idle) void this.#run();
  }

  /** Resolves when everything appended so far is on disk. It never rejects: it waits. */
  committed(): Promise<void> {
    return (this.#waiting ?? this.#writing)?.done.promise ?? Promise.resolve();
  }

  /** Gives up on a backlog that cannot be written. It has had no receipt, so its senders will send it again. */
  stop(): void {
    this.#stopped = true;
  }

  async #run(): Promise<void> {
    do {
      // Lets the messages that have already arrived join this group.
      const { least, most, perEditor } = COMMIT_GAP_MS;
      const early = this.#began + clamp(this.editors * perEditor, least, most) - performance.now();
      await (early >= 1 ? sleep(early) : nextTurn());
      this.#began = performance.now();
      const group = this.#waiting;
      if (!group) return;
      [this.#writing, this.#waiting] = [group, undefined];
      const reopening = await this.#commit(group.entries);
      if (!reopening) return;
      for (const edit of reopening) this.#onReopened(edit);
      for (const project of new Set(group.entries.map((entry) => entry.project))) this.onCommitted?.(project);
      this.#backlog -= group.entries.reduce((bytes, entry) => bytes + entry.data.length, 0);
      this.#writing = undefined;
      group.done.resolve();
    } while (this.#waiting);
  }

  async #commit(entries: readonly LogEntry[]): Promise<LoggedEdit[] | undefined> {
    for (let pause = 25; !this.#stopped; pause = Math.min(pause * 2, MAX_RETRY_PAUSE_MS)) {
      const slow = setTimeout(() => this.#setStall('another process is holding the database'), SLOW_COMMIT_MS);
      try {
        const wanted = entries.filter(({ document }) => !this.#gone.has(document));
        const reopening = await this.#commits.append(this.id, wanted);
        this.#setStall(undefined);
        return reopening;
      } catch (error) {
        if (!(await this.#noteGone(entries).catch(() => false))) this.#setStall(messageOf(error));
      } finally {
        clearTimeout(slow);
      }
      await sleep(pause);
    }
    return undefined;
  }

  /** Returns whether it found any more. */
  async #noteGone(entries: readonly LogEntry[]): Promise<boolean> {
    const known = this.#gone.size;
    for (const name of new Set(entries.map(({ document }) => document))) {
      if (!(await hasDocument(this.#store.db, name))) this.#gone.add(name);
    }
    return this.#gone.size > known;
  }

  #setStall(cause: string | undefined): void {
    if (cause === this.#stall) return;
    this.#stall = cause;
    this.#onStall(cause);
  }
}

import { readMessage } from '@touchline/document';
import { type Comment, messageOf, NewComment, UserError } from '@touchline/model';
import * as z from 'zod';
import type { Api } from './api.ts';
import type { SaveState } from './save-state.ts';
import { Signal } from './signal.ts';

const RETRY_MS = 2000;

const Letter = z.object({
  project: z.string(),
  /** The sample's key. */
  sample: z.string(),
  /** What messages call the sample. */
  title: z.string(),
  written: z.number(),
  comment: NewComment.required({ id: true }),
  /** Why the server would not take it. It is then sent again only on request. */
  refusal: z.string().optional(),
});
export type Letter = z.infer<typeof Letter>;

/** Whether it may work later without anyone changing it. */
function isPassing(error: unknown): boolean {
  return !(error instanceof UserError) || ['unavailable', 'unauthenticated', 'throttled'].includes(error.kind);
}

/**
 * Comments on their way to the server. Each waits in localStorage, under a key of its own so that tabs never overwrite
 * each other's, until the server has answered. Its id makes sure that it is stored once, however often it is sent.
 */
export class Outbox {
  /** `letters` or `state` has changed. */
  readonly changed = new Signal();
  /** The server has it. It leaves `letters` just after. */
  readonly delivered = new Signal<{ letter: Letter; comment: Comment }>();
  readonly #api: Api;
  readonly #account: string;
  readonly #prefix: string;
  /** Those that the browser would not store. */
  readonly #unkept = new Map<string, Letter>();
  #letters: readonly Letter[] = [];
  #failing = false;
  #sending = false;
  #closed = false;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(api: Api, account: string) {
    this.#api = api;
    this.#account = account;
    this.#prefix = `touchline:outbox:1:${account}:`;
  }

  /** In the order of writing. The same array until one changes. */
  get letters(): readonly Letter[] {
    return this.#letters;
  }

  get state(): SaveState {
    const unsent = this.#letters.filter(({ refusal }) => refusal === undefined).length;
    const waiting = this.#failing ? 'offline' : 'saving';
    return { status: unsent === 0 ? 'saved' : waiting, unsent, kept: this.#unkept.size > 0 ? 'no' : 'yes' };
  }

  post(letter: Omit<Letter, 'written' | 'refusal'>): void {
    // Later than all that wait, whatever the clock does, so that a reply never overtakes its thread.
    const written = Math.max(Date.now(), (this.#letters.at(-1)?.written ?? 0) + 1);
    this.retry({ ...letter, written });
  }

  retry(letter: Letter): void {
    this.#keep({ ...letter, refusal: undefined });
    void this.send();
  }

  discard({ comment: { id } }: Letter): void {
    this.#unkept.delete(id);
    this.#inStorage(() => localStorage.removeItem(this.#prefix + id));
    this.#read();
  }

  /** Sends what waits, including what other tabs and earlier visits have left. It goes on trying by itself. */
  async send(): Promise<void> {
    this.#read();
    if (this.#sending || this.#closed) return;
    clearTimeout(this.#retry);
    [this.#sending, this.#failing] = [true, this.#failing && this.state.unsent > 0];
    for (let letter = this.#next(); letter; letter = this.#next()) {
      this.#failing = !(await this.#deliver(letter));
      if (this.#failing) break;
    }
    this.#sending = false;
    if (this.#failing && !this.#closed) this.#retry = setTimeout(() => void this.send(), RETRY_MS);
    this.changed.emit();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#retry);
  }

  #next(): Letter | undefined {
    return this.#closed ? undefined : this.#letters.find(({ refusal }) => refusal === undefined);
  }

  /** False if it has to wait. */
  async #deliver(letter: Letter): Promise<boolean> {
    try {
      // The cookie may by now be someone else's, who would then seem to have written it.
      if ((await this.#api.account()).id !== this.#account) return false;
      const comment = await this.#api.addComment(letter.project, { key: letter.sample }, letter.comment);
      this.delivered.emit({ letter, comment });
      this.discard(letter);
    } catch (error) {
      if (isPassing(error)) return false;
      this.#keep({ ...letter, refusal: messageOf(error) });
    }
    return true;
  }

  #keep(letter: Letter): void {
    const { id } = letter.comment;
    if (this.#inStorage(() => localStorage.setItem(this.#prefix + id, JSON.stringify(letter)))) this.#unkept.delete(id);
    else this.#unkept.set(id, letter);
    this.#read();
  }

  #read(): void {
    const letters = new Map<string, Letter>();
    this.#inStorage(() => {
      for (const key of Object.keys(localStorage).filter((name) => name.startsWith(this.#prefix))) {
        const letter = readMessage(Letter, localStorage.getItem(key) ?? '');
        if (letter) letters.set(letter.comment.id, letter);
      }
    });
    const all = [...new Map([...letters, ...this.#unkept]).values()].sort((a, b) => a.written - b.written);
    if (JSON.stringify(all) === JSON.stringify(this.#letters)) return;
    this.#letters = all;
    this.changed.emit();
  }

  #inStorage(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      console.warn('Touchline cannot keep comments on this device', error);
      return false;
    }
  }
}

import type { QueryFunctionContext, QueryKey } from '@tanstack/react-query';
import { UserError } from '@touchline/model';
import { clear, createStore, del, get, set } from 'idb-keyval';
import type * as z from 'zod';

/* The few REST answers that the workspace needs in order to open while the server cannot be reached. */

const PATIENCE_MS = 3000;
const answers = createStore('touchline:answers:1', 'answers');

function warn(error: unknown): undefined {
  console.warn('Touchline cannot keep answers on this device', error);
}

/** Also catches what a browser with storage turned off throws at once. */
async function inStorage<T>(work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    return warn(error);
  }
}

export function isUnreachable(error: unknown): boolean {
  return error instanceof UserError && error.kind === 'unavailable';
}

export function remember(key: QueryKey, answer: unknown): void {
  void inStorage(() => set(JSON.stringify(key), answer, answers));
}

export async function forgetAnswers(): Promise<void> {
  await inStorage(() => clear(answers));
}

/**
 * A query function that falls back on its last answer when the server is unreachable or, on first load, silent.
 * The query's key names the answer, so it must hold the account's id.
 */
export function remembered<T>(
  schema: z.ZodType<T>,
  ask: () => Promise<T>,
): (query: QueryFunctionContext) => Promise<T> {
  return async ({ client, queryKey }) => {
    const name = JSON.stringify(queryKey);
    const recall = async (): Promise<T | undefined> => schema.safeParse(await inStorage(() => get(name, answers))).data;
    const fresh = ask().then(
      (answer) => {
        remember(queryKey, answer);
        return answer;
      },
      async (error: unknown) => {
        if (!isUnreachable(error)) void inStorage(() => del(name, answers));
        const old = isUnreachable(error) ? await recall() : undefined;
        if (old === undefined) throw error;
        return old;
      },
    );
    if (client.getQueryData(queryKey) !== undefined) return fresh;
    const silence = new Promise<'silent'>((resolve) => setTimeout(resolve, PATIENCE_MS, 'silent'));
    const old = (await Promise.race([fresh, silence])) === 'silent' ? await recall() : undefined;
    if (old === undefined) return fresh;
    const askAgain = (): Promise<void> => client.invalidateQueries({ queryKey, exact: true });
    fresh.then(askAgain, askAgain);
    return old;
  };
}

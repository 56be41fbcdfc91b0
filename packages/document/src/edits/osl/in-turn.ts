import { UserError } from '@touchline/model';

/** A batch holds the write lock, and with it everyone’s receipts, while it runs. */
export const MAX_EDITS = 1000;

/** Runs edits in order, and says which one failed. The earlier ones are then made: the caller throws its copy away. */
export function inTurn<Edit, Result>(edits: readonly Edit[], run: (edit: Edit) => Result): Result[] {
  return edits.map((edit, index) => {
    try {
      return run(edit);
    } catch (cause) {
      if (!(cause instanceof UserError)) throw cause;
      throw new UserError(cause.kind, `edits.${index}: ${cause.message}. Nothing was changed`, { cause });
    }
  });
}

import { messageOf, UserError } from '@touchline/model';
import { toast } from 'sonner';

/** Tells the person that something they asked for did not happen. */
export function report(error: unknown): void {
  if (!(error instanceof UserError)) console.error(error);
  toast.error(messageOf(error), { id: messageOf(error) });
}

/** Runs something that a person asked for, and reports its failure. */
export function attempt(work: () => unknown): void {
  try {
    const result = work();
    if (result instanceof Promise) result.catch(report);
  } catch (error) {
    report(error);
  }
}

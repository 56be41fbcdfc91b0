import { format } from 'node:util';
import { UserError } from '@touchline/model';
import { type Logger, type LoggerOptions, pino } from 'pino';

interface LoggedError {
  type: string;
  message: string;
  code?: unknown;
  stack?: string;
  cause?: LoggedError;
}

/** Libraries hang whole requests and replies on their errors, tokens and all. Only these fields are kept. */
function loggedError(error: unknown, depth = 0): LoggedError {
  if (!(error instanceof Error)) return { type: typeof error, message: typeof error === 'object' ? '' : String(error) };
  const cause = error.cause instanceof Error && depth < 4 ? loggedError(error.cause, depth + 1) : undefined;
  return { type: error.name, message: error.message, code: Reflect.get(error, 'code'), stack: error.stack, cause };
}

const QUIET_MS = 10_000;

/** While a part is away, whatever polls it fails several times a second, which would bury the lines that matter. */
function withoutRepeats(): LoggerOptions['hooks'] {
  const recent = new Set<string>();
  return {
    logMethod(parts, write) {
      const [fields, text]: unknown[] = parts;
      const err = fields instanceof Object && 'err' in fields ? fields.err : undefined;
      if (err instanceof UserError && err.kind === 'unavailable') {
        const line = `${text}: ${err.message}`;
        if (recent.has(line)) return;
        recent.add(line);
        setTimeout(() => recent.delete(line), QUIET_MS).unref();
      }
      write.apply(this, parts);
    },
  };
}

/** One JSON object a line, on standard error. Hocuspocus prints to the console, so that is sent here too. */
export function createLog(level: string): Logger {
  const serializers = { err: (error: unknown) => loggedError(error) };
  const log = pino(
    { level, base: undefined, timestamp: pino.stdTimeFunctions.isoTime, serializers, hooks: withoutRepeats() },
    process.stderr,
  );
  const fromLibrary = (...parts: unknown[]): void => {
    const err = parts.find((part) => part instanceof Error);
    log.warn({ err }, format(...parts.filter((part) => typeof part === 'string')));
  };
  Object.assign(console, { error: fromLibrary, warn: fromLibrary });
  return log;
}

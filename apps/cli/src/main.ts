import { existsSync } from 'node:fs';
import { UserError } from '@touchline/model';
import { type Command, CommanderError } from 'commander';
import { say } from './output.ts';
import { createProgram } from './program.ts';

const [FAILED, WRONG_CALL] = [1, 2];

/** `serve` is the default command, so a mistyped one would otherwise be looked for as a file. */
function checkFirstWord(program: Command, word: string | undefined): void {
  const names = program.commands.map((command) => command.name());
  if (word === undefined || !/^[a-z]+$/i.test(word) || [...names, 'help'].includes(word) || existsSync(word)) return;
  program.error(`error: "${word}" is neither a command nor a file; the commands are ${names.join(', ')}`);
}

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  if (error instanceof UserError) say(`error: ${error.message}`);
  // The system's and the database's own errors name their cause. Anything else is our fault, and its stack helps.
  else if (error instanceof Error && ('errno' in error || 'errcode' in error)) say(`error: ${error.message}`);
  else console.error(error);
  return FAILED;
}

// On an older Node, `bin/touchline.mjs` starts this as a child. If that one is killed, this must not live on.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.channel?.unref();

try {
  const program = createProgram();
  checkFirstWord(program, process.argv[2]);
  await program.parseAsync();
} catch (error) {
  const code = exitCodeOf(error);
  // `serve` may hold a port by now, which would keep the process alive.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

import { Command } from 'commander';
import { backupCommand, restoreCommand } from './commands/backup.ts';
import { checkCommand } from './commands/check.ts';
import { convertCommand } from './commands/convert.ts';
import { exportCommand } from './commands/export.ts';
import { importCommand, undoImportCommand } from './commands/import.ts';
import { probeCommand } from './commands/probe.ts';
import { readyCommand } from './commands/ready.ts';
import { recoverCommand } from './commands/recover.ts';
import { scoreCommand } from './commands/score.ts';
import { serveCommand } from './commands/serve.ts';
import { snapshotCommand, snapshotServiceCommand } from './commands/snapshot.ts';
import { targetCommand } from './commands/target.ts';
import { tokenCommand } from './commands/token.ts';
import { VERSION } from './installation.ts';

function throwInsteadOfExiting(command: Command): Command {
  command.commands.forEach(throwInsteadOfExiting);
  return command.exitOverride();
}

export function createProgram(): Command {
  const program = new Command('touchline')
    .description('Annotate video together, live, and get OSL JSON out.')
    .version(VERSION)
    .addCommand(serveCommand(), { isDefault: true })
    .addCommand(importCommand())
    .addCommand(undoImportCommand())
    .addCommand(exportCommand())
    .addCommand(convertCommand())
    .addCommand(checkCommand())
    .addCommand(probeCommand())
    .addCommand(scoreCommand())
    .addCommand(snapshotCommand())
    .addCommand(snapshotServiceCommand())
    .addCommand(targetCommand())
    .addCommand(tokenCommand())
    .addCommand(recoverCommand())
    .addCommand(readyCommand())
    .addCommand(backupCommand())
    .addCommand(restoreCommand());
  return throwInsteadOfExiting(program);
}

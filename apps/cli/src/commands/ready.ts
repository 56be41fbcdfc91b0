import { UserError } from '@touchline/model';
import { Command } from 'commander';
import { option, wholeNumber } from '../options.ts';
import { print } from '../output.ts';

const PATIENCE_MS = 5000;

async function ready({ port }: { port: number }): Promise<void> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(`http://127.0.0.1:${port}/readyz`, { signal }).catch((cause: unknown) => {
    throw new UserError('unavailable', `Nothing answers on port ${port} of this computer`, { cause });
  });
  if (response.ok) return print(['ready\n']);
  const { detail = `it answers ${response.status}` } = Object(await response.json().catch(() => undefined));
  throw new UserError('unavailable', `The server on port ${port} is not ready: ${detail}`);
}

export function readyCommand(): Command {
  return new Command('ready')
    .description('ask the server on this computer whether it can take work; for health checks')
    .addOption(option('--port <N>', 'its port').default(4680).argParser(wholeNumber(1, 65_535)))
    .action(ready);
}

import { realpath, stat } from 'node:fs/promises';
import { UserError } from '@touchline/model';
import type { ModelSettings } from '@touchline/server';
import { type Command, InvalidArgumentError } from 'commander';
import { option, parseOrigin, wholeNumber } from './options.ts';

export interface ModelOptions {
  modelService?: string;
  modelOrigin?: string[];
  modelRoot?: string[];
  modelTimeout: number;
}

function parseService(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) {
    return url.href.replace(/(\/api\/v1)?\/*$/, '');
  }
  throw new InvalidArgumentError('Give an address such as http://127.0.0.1:8000, without a password or a query.');
}

/* A variable has to hold them all, so commas part them too. */

function addOrigins(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map(parseOrigin)];
}

function addRoots(text: string, earlier: string[] = []): string[] {
  if (!/^[\w.-]+=./.test(text)) throw new InvalidArgumentError('Give ID=DIR, such as matches=/srv/video.');
  return [...earlier, ...text.split(/,(?=[\w.-]+=)/)];
}

export function withModelOptions(command: Command): Command {
  const options = [
    option('--model-service <URL>', 'the service that "Run a model" sends media to').argParser(parseService),
    option('--model-origin <URL>', 'another origin that it may send requests on to; can be repeated').argParser(
      addOrigins,
    ),
    option('--model-root <ID=DIR>', 'a folder that it reads as its shared root ID; can be repeated').argParser(
      addRoots,
    ),
    option('--model-timeout <SECONDS>', 'how long it may take over one answer')
      .default(60)
      .argParser(wholeNumber(1, 3600)),
  ];
  for (const one of options) command.addOption(one);
  return command;
}

async function sharedRoot(given: string): Promise<ModelSettings['roots'][number]> {
  const [id, folder] = [given.slice(0, given.indexOf('=')), given.slice(given.indexOf('=') + 1)];
  if ((await stat(folder).catch(() => undefined))?.isDirectory()) return { id, folder: await realpath(folder) };
  throw new UserError('invalid', `--model-root ${given}: there is no such folder; check the path`);
}

export async function modelSettings(options: ModelOptions): Promise<ModelSettings | undefined> {
  const { modelService: url, modelOrigin = [], modelRoot = [], modelTimeout } = options;
  if (url === undefined) return undefined;
  const roots = await Promise.all(modelRoot.map(sharedRoot));
  return { url, origins: modelOrigin, roots, timeoutMs: modelTimeout * 1000 };
}

import type { ProviderSettings } from '@touchline/server';
import { type Command, InvalidArgumentError } from 'commander';
import { option } from './options.ts';

export interface ProviderOptions {
  oidcIssuer?: string;
  oidcClientId?: string;
  oidcClientSecret?: string;
  oidcName?: string;
}

function parseIssuer(text: string): string {
  const url = URL.parse(text);
  const local = url?.protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  if (url?.protocol === 'https:' || local) return text;
  throw new InvalidArgumentError('Give the provider’s https:// address; plain HTTP is for one on this computer.');
}

export function withProviderOptions(command: Command): Command {
  const options = [
    option('--oidc-issuer <URL>', 'an OpenID Connect provider that people may sign in through').argParser(parseIssuer),
    option('--oidc-client-id <ID>', 'what Touchline is registered as there'),
    option('--oidc-client-secret <SECRET>', 'its secret; better given as a variable'),
    option('--oidc-name <NAME>', 'what the sign-in button calls the provider, if not its host'),
  ];
  for (const one of options) command.addOption(one);
  return command;
}

export function providerSettings(options: ProviderOptions, command: Command): ProviderSettings | undefined {
  const { oidcIssuer: issuer, oidcClientId: clientId, oidcClientSecret: clientSecret, oidcName } = options;
  if (issuer === undefined && clientId === undefined) return undefined;
  if (issuer === undefined || clientId === undefined)
    command.error('error: give both --oidc-issuer and --oidc-client-id');
  return { issuer, clientId, clientSecret, name: oidcName ?? new URL(issuer).host };
}

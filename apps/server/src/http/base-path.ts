import type { IncomingMessage, Server } from 'node:http';
import type { ServerConfig } from '../services.ts';

/** The path of `--public-url`, such as `/touchline`, or nothing. */
export function basePath({ publicUrl }: Pick<ServerConfig, 'publicUrl'>): string {
  return publicUrl === undefined ? '' : new URL(publicUrl).pathname.replace(/\/$/, '');
}

/** Takes it off requests and sockets before anything else sees them. A proxy may have done so, or not. */
export function stripBasePath(http: Server, config: ServerConfig): void {
  const base = basePath(config);
  if (base === '') return;
  const strip = (request: IncomingMessage): void => {
    const rest = request.url?.startsWith(base) ? request.url.slice(base.length) : undefined;
    if (rest !== undefined && /^($|[/?])/.test(rest)) request.url = rest.startsWith('/') ? rest : `/${rest}`;
  };
  http.prependListener('request', strip).prependListener('upgrade', strip);
}

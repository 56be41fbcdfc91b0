import { networkInterfaces } from 'node:os';
import type { ServerConfig } from '../services.ts';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

function isEveryAddress(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

function originAt(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Where the operator reaches the server, with the path of `--public-url`. */
export function ownOrigin({ publicUrl, host, port }: ServerConfig): string {
  return publicUrl ?? originAt(isEveryAddress(host) ? '127.0.0.1' : host, port);
}

/** Where a colleague reaches it: as the caller did, unless the caller sits at this computer. */
export function sharedOrigin(config: ServerConfig, requestUrl: string): string {
  if (config.publicUrl !== undefined) return config.publicUrl;
  const url = new URL(requestUrl);
  if (!isLoopback(url.hostname) || !isEveryAddress(config.host)) return url.origin;
  const outward = Object.values(networkInterfaces())
    .flat()
    .find((address) => address?.family === 'IPv4' && !address.internal);
  return outward ? originAt(outward.address, config.port) : url.origin;
}

/** True when a page of another site made the request. A browser sends our cookie along all the same. */
export function isCrossOrigin(headers: Headers, { publicUrl }: ServerConfig): boolean {
  const origin = headers.get('origin');
  if (origin === null || origin === URL.parse(publicUrl ?? '')?.origin) return false;
  const host = URL.parse(origin)?.host;
  // The public name under another scheme: whoever can forge plain HTTP can serve that page.
  if (publicUrl?.startsWith('https:') && host === new URL(publicUrl).host) return true;
  return host !== headers.get('host');
}

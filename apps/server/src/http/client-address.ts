import { isIP } from 'node:net';
import { isLoopback } from './origin.ts';

/** One subscriber has a whole /64 of IPv6. */
function networkOf(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16))
    .join(':');
}

/** Without a port, brackets, or the IPv6 wrapping of an IPv4 address. */
function bare(address: string): string {
  return address
    .trim()
    .replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3')
    .replace(/^::ffff:(?=\d+\.)/i, '');
}

/**
 * Where a request comes from, or nothing if many people may stand behind what we see. `--public-url` says that there is
 * a proxy. It adds the last entry of X-Forwarded-For; a client can write the others.
 */
export function clientAddress(
  peer: string | undefined,
  forwardedFor: string | undefined,
  proxied: boolean,
): string | undefined {
  const address = bare((proxied ? forwardedFor?.split(',').at(-1) : peer) ?? '');
  return isIP(address) === 0 || isLoopback(address) ? undefined : networkOf(address);
}

import { expect, test } from 'vitest';
import { clientAddress } from './client-address.ts';

test('a forwarded address counts only behind a proxy, and only the one that the proxy added', () => {
  expect(clientAddress('::ffff:192.0.2.1', '203.0.113.9', false)).toBe('192.0.2.1');
  expect(clientAddress('192.0.2.1', '198.51.100.7, 203.0.113.9:5123', true)).toBe('203.0.113.9');
});

test('a proxy is never taken for its clients', () => {
  expect(clientAddress('192.0.2.1', undefined, true)).toBeUndefined();
  expect(clientAddress('192.0.2.1', 'unknown', true)).toBeUndefined();
  expect(clientAddress('::1', '203.0.113.9', false)).toBeUndefined();
});

test('the addresses of one IPv6 network count as one', () => {
  const of = (address: string): string | undefined => clientAddress(address, undefined, false);
  expect(of('2001:db8::1')).toBe(of('[2001:0DB8:0:0:ffff:1:2:3]:80'));
  expect(of('2001:db8::1')).not.toBe(of('2001:db8:0:1::1'));
});

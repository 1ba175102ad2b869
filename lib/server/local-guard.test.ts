import { expect, it } from 'vitest';
import { clientAddress, isCrossSiteWrite, whyNotLocal } from './local-guard.ts';

const refusalReason = (method, headers) =>
  whyNotLocal(headers, '127.0.0.1') ?? (isCrossSiteWrite(method, headers) ? 'Origin' : undefined);

const host = 'localhost:3000';

it.each([
  ['GET', { host }],
  ['GET', { host: '127.0.0.1' }],
  ['GET', { host: '[::1]:3000' }],
  ['GET', { host: 'vitrine.localhost' }],
  ['GET', { host, 'x-forwarded-for': '::ffff:127.0.0.1, ::1' }],
  ['GET', { host, forwarded: 'for="[::1]:80";proto=http' }],
  ['GET', { host, 'sec-fetch-site': 'cross-site' }],
  ['POST', { host }],
  ['POST', { host, origin: 'http://localhost:3000' }],
])('lets in %s %j', (method, headers) => {
  expect(refusalReason(method, headers)).toBeUndefined();
});

it.each([
  ['GET', {}, 'Host'],
  ['GET', { host: 'example.test' }, 'Host'],
  ['GET', { host: '127.0.0.1.example.test' }, 'Host'],
  ['GET', { host: 'localhost.example.test' }, 'Host'],
  ['GET', { host, 'x-forwarded-for': '127.0.0.1, 192.0.2.7' }, 'forwarded'],
  ['GET', { host, 'x-forwarded-host': 'example.test' }, 'forwarded'],
  ['GET', { host, 'x-real-ip': '192.0.2.7' }, 'forwarded'],
  ['GET', { host, forwarded: 'proto=https;For=192.0.2.7' }, 'forwarded'],
  ['POST', { host, origin: 'http://localhost:4000' }, 'Origin'],
  ['DELETE', { host, origin: 'null' }, 'Origin'],
  ['POST', { host, 'sec-fetch-site': 'cross-site' }, 'Origin'],
])('refuses %s %j', (method, headers, reason) => {
  expect(refusalReason(method, headers)).toContain(reason);
});

it('refuses another machine, whatever its headers say', () => {
  expect(whyNotLocal({ host }, '192.0.2.7')).toContain('another machine');
});

it('takes a write from the public address, but not from its plain twin', () => {
  const publicUrl = new URL('https://example.test');
  expect(isCrossSiteWrite('POST', { host, origin: 'https://example.test' }, publicUrl)).toBe(false);
  expect(isCrossSiteWrite('POST', { host, origin: 'http://example.test' }, publicUrl)).toBe(true);
});

it('believes the last forwarded address, and only behind a proxy', () => {
  const headers = { 'x-forwarded-for': '192.0.2.1, 192.0.2.7' };
  expect([true, false].map((isProxied) => clientAddress(headers, '::1', isProxied))).toEqual([
    '192.0.2.7',
    '::1',
  ]);
});

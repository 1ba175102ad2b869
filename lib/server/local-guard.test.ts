import { expect, it } from 'vitest';
import { refusalReason } from './local-guard.ts';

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

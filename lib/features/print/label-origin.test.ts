import { expect, it } from 'vitest';
import { labelOrigin } from './label-origin.ts';

it.each([
  [{ host: 'localhost:3000' }, undefined, 'http://localhost:3000', true],
  [{ host: '[::1]:3000' }, undefined, 'http://[::1]:3000', true],
  [{ host: 'attic.test:3000' }, undefined, 'http://attic.test:3000', false],
  [{ host: 'attic.test', 'x-forwarded-proto': 'https' }, undefined, 'https://attic.test', false],
  [{ host: 'localhost:3000' }, 'https://museum.test/', 'https://museum.test', false],
])('leads from %j and the public address %s to %s', (headers, publicUrl, origin, isLoopback) => {
  expect(labelOrigin(new Headers(headers), publicUrl)).toEqual({ origin, isLoopback });
});

it('refuses a host that is no address', () => {
  expect(() => labelOrigin(new Headers({ host: 'a b' }), undefined)).toThrow('Host header');
});

import { expect, it } from 'vitest';
import { localPath } from './local-path.ts';

it('keeps a path on this site', () => {
  expect(localPath('/collections/stamps?year=1840')).toBe('/collections/stamps?year=1840');
});

it.each([
  'https://example.test/',
  '//example.test',
  '/\\example.test',
  '/.//example.test',
  'javascript:1',
  undefined,
])('gives the home page for %s', (given) => {
  expect(localPath(given)).toBe('/');
});

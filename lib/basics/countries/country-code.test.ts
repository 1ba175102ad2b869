import { expect, it } from 'vitest';
import { countryCode } from './country-code.ts';

it.each([
  ['France', 'FR'],
  ['deutschland', 'DE'],
  ['Éire', 'IE'],
  ['日本', 'JP'],
  ['Россия', 'RU'],
  ['Magyarország', 'HU'],
  ['U.S.A.', 'US'],
  ['UK', 'GB'],
  ['Saint Helena', 'SH'],
  ['Trinidad and Tobago', 'TT'],
  ['USSR', null],
  ['Prussia', null],
  ['European Union', null],
  ['???', null],
])('gives %s the code %s', (name, code) => {
  expect(countryCode(name)).toBe(code);
});

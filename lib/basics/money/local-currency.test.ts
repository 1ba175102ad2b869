import { expect, it } from 'vitest';
import { localCurrency } from './local-currency.ts';

it.each([
  ['de-DE', 'EUR'],
  ['de-CH', 'CHF'],
  ['de-LI', 'CHF'],
  ['de', 'EUR'],
  ['en-GB', 'GBP'],
  ['en-US', 'USD'],
  ['en', 'USD'],
  ['ja', 'JPY'],
  ['zh-Hant', 'TWD'],
  ['fr-SN', 'XOF'],
  ['es-EC', 'USD'],
  ['es-419', 'USD'],
])('gives %s the currency %s', (locale, currency) => {
  expect(localCurrency(locale)).toBe(currency);
});

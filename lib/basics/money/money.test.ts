import { expect, it } from 'vitest';
import { isCurrency, toMoney } from './money.ts';

it.each([
  ['250.0000', 'GBP', '250.00'],
  ['0.0125', 'USD', '0.0125'],
  ['1200.0000', 'JPY', '1200'],
  ['007.5', 'KWD', '7.500'],
])('writes %s %s as %s', (amount, currency, written) => {
  expect(toMoney(amount, currency)).toEqual({ amount: written, currency });
});

it('knows present and withdrawn currencies, and no others', () => {
  expect(['EUR', 'DEM', 'ABC', 'eur', ''].filter(isCurrency)).toEqual(['EUR', 'DEM']);
});

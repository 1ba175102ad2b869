import { expect, test } from 'vitest';
import { readTypedPrice } from './read-typed-price.ts';

test.each([
  ['12,50 €', 'USD', '12.50', 'EUR'],
  ['1.234,50 €', 'USD', '1234.50', 'EUR'],
  [' eur 12.50 ', 'USD', '12.50', 'EUR'],
  ['£3', 'EUR', '3', 'GBP'],
  ['12,-', 'CHF', '12.00', 'CHF'],
  ['$45.50', 'EUR', '45.50', 'USD'],
  ['$45.50', 'CAD', '45.50', 'CAD'],
  ['US$45.50', 'CAD', '45.50', 'USD'],
  ['99 kr', 'NOK', '99', 'NOK'],
])('reads "%s" with %s selected', (typed, selected, amount, currency) => {
  expect(readTypedPrice(typed, '.', selected)).toEqual({ value: { amount, currency } });
});

test('settles 1.250 by the decimal mark', () => {
  expect(readTypedPrice('1.250 €', ',', 'EUR').value.amount).toBe('1250');
  expect(readTypedPrice('1.250 €', '.', 'EUR').value.amount).toBe('1.250');
});

test.each(['€', '-3 €', '3 apples', '€3 USD', '0.12345 €'])('refuses "%s"', (typed) => {
  expect(readTypedPrice(typed, '.', 'EUR')).toEqual({ fault: 'must be an amount, such as 12.50' });
});

test('does not guess among the currencies of a sign that has no usual one', () => {
  expect(readTypedPrice('99 kr', '.', 'EUR').fault).toContain('SEK, NOK, DKK, ISK');
});

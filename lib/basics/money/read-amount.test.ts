import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount } from './read-amount.ts';

test.each([
  ['12,50', '12.50'],
  [' 12.50 ', '12.50'],
  ['1.250,50', '1250.50'],
  ['1,250,000', '1250000'],
  ['1,23,456.70', '123456.70'],
  ["1'200.50", '1200.50'],
  ['0.125', '0.125'],
  ['.5', '0.5'],
  ['12,-', '12.00'],
  ['1.2505E+03', '1250.5'],
  ['１２．５', '12.5'],
])('reads %s', (text, amount) => {
  expect(readAmount(text)).toBe(amount);
});

test.each(['', 'free', '-3', '1.2.3', '1,25,0', '12 50', '0.12345'])('refuses "%s"', (text) => {
  expect(readAmount(text)).toBeNull();
});

test('reads 1.250 only when told the decimal mark', () => {
  expect(readAmount('1.250')).toBeNull();
  expect(readAmount('1.250', '.')).toBe('1.250');
  expect(readAmount('1.250', ',')).toBe('1250');
});

test('reads any amount with cents as any of these countries writes it', async () => {
  const locale = fc.constantFrom('en', 'en-IN', 'de', 'de-CH', 'fr', 'pl', 'ru', 'pt-BR');
  await fc.assert(
    fc.property(fc.nat(), locale, (cents, language) => {
      const written = (cents / 100).toLocaleString(language, { minimumFractionDigits: 2 });
      expect(readAmount(written)).toBe((cents / 100).toFixed(2));
    }),
    { numRuns: 300 },
  );
});

import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { exactDecimal } from './json-number.ts';

it('gives the same decimal wherever the point and the exponent put it', async () => {
  const decimals = fc.stringMatching(/^[1-9]\d{0,20}\.\d{0,20}[1-9]$/);
  const property = fc.property(decimals, fc.nat(30), (decimal, zeros) => {
    const [whole, fraction] = decimal.split('.');
    const padding = '0'.repeat(zeros);
    expect(exactDecimal(decimal + padding)).toBe(decimal);
    expect(exactDecimal(`${whole}${fraction}${padding}e-${fraction.length + zeros}`)).toBe(decimal);
    expect(exactDecimal(`-0.${padding}${whole}${fraction}E+${whole.length + zeros}`)).toBe(
      `-${decimal}`,
    );
  });
  await fc.assert(property);
});

it.each([
  ['-0.0', '0'],
  ['100', '100'],
  ['5e-3', '0.005'],
  ['1e999999999', '1e999999999'],
])('reads %s as %s', (written, decimal) => {
  expect(exactDecimal(written)).toBe(decimal);
});

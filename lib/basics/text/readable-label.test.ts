import { expect, it } from 'vitest';
import { readableLabel } from './readable-label.ts';

it.each([
  ['date_digital', 'Date digital'],
  ['dateDigital', 'Date digital'],
  ['año_de_emisión', 'Año de emisión'],
  ['curador_0', 'Curador 0'],
  ['GBP_MSRP', 'GBP MSRP'],
  ['вес', 'Вес'],
  ['weight (g)', 'Weight (g)'],
  ...['pH', 'iPhone model', 'ManaBox ID', 'IdentNr', '_', '重さ', 'წონა'].map((same) => [
    same,
    same,
  ]),
])('writes %s as %s, and leaves that as it is', (header, label) => {
  expect(readableLabel(header)).toBe(label);
  expect(readableLabel(label)).toBe(label);
});

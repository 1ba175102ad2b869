import { expect, it } from 'vitest';
import { oneLine } from './one-line.ts';

it('joins lines with one space, and keeps the spaces within a line', () => {
  expect(oneLine(' Penny \r\n \n\tBlack,  1840\r')).toBe('Penny Black,  1840');
});

it('gets through a cell of the largest size that is nearly all spaces', () => {
  const padded = `a${' '.repeat(1_000_000)}b`;
  expect(oneLine(`${padded}\n`)).toBe(padded);
});

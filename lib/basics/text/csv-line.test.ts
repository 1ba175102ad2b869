import { expect, test } from 'vitest';
import { csvLine } from './csv-line.ts';

test('quotes only the cells that need it', () => {
  const line = csvLine(['Penny Black', 'boat, sailing', 'a;b', 'the "Blue"', 'one\ntwo', null]);
  expect(line).toBe('Penny Black,"boat, sailing","a;b","the ""Blue""","one\ntwo",\r\n');
});

test.each(['=1+1', '+49 30', '-5', '@home', "'=1", ' =1'])('keeps %j from being run', (text) => {
  expect(csvLine([text])).toBe(`'${text}\r\n`);
});

test('leaves negative numbers and exact decimals as numbers', () => {
  expect(csvLine([-63, { decimal: '-0.10' }, "'t Zandt"])).toBe("-63,-0.10,'t Zandt\r\n");
});

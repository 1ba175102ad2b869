import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '../../../testing/cases/values.json' with { type: 'json' };
import { readDate, saysUndated } from './read-date.ts';

test.each(cases.dates)('reads $text as $year to $yearEnd', ({ text, year, yearEnd }) => {
  expect(readDate(text)).toEqual({ year, yearEnd });
});

test.each([
  ['1798–02', 1798, 1802],
  ['1910-11', 1910, 1911],
  ['between 1850 and 1860', 1850, 1860],
  ['1850 bis 1860', 1850, 1860],
  ['May 1968 - June 1970', 1968, 1970],
  ['late 1960s–early 1970s', 1960, 1979],
  ['années 1920', 1920, 1929],
  ['1920er Jahre', 1920, 1929],
  ['[186-]', 1860, 1869],
  ['18??', 1800, 1899],
  ['XIXe siècle', 1800, 1899],
  ['siglo XVIII', 1700, 1799],
  ['XIX век', 1800, 1899],
  ['nineteenth century', 1800, 1899],
  ['1. Hälfte 19. Jh.', 1800, 1899],
  ['1st century', 1, 99],
  ['2nd century BC', -200, -101],
  ['1st century BC - 2nd century AD', -100, 199],
  ['211/10 v. Chr.', -211, -210],
  ['120-80 BC', -120, -80],
  ['AD 98-117', 98, 117],
])('reads the span %s', (text, year, yearEnd) => {
  expect(readDate(text)).toEqual({ year, yearEnd });
});

test.each([
  ['44 av. J.-C.', -44],
  ['300 a.C.', -300],
  ['500 до н. э.', -500],
  ['15 March 44 BC', -44],
  ['10,000 BC', -10000],
  ['?-1850', 1850],
  ['1,840', 1840],
  ['Jan 26, 1962', 1962],
  ['5 de mayo de 1862', 1862],
  ['1899-02-14T10:00:00Z', 1899],
  ['１８７２年3月4日', 1872],
  ['AH 1384 (1965)', 1965],
  ['1850 or 1851', 1850],
  ['1840-1830', 1840],
])('reads the single year of %s', (text, year) => {
  expect(readDate(text)).toEqual({ year, yearEnd: null });
});

test.each(['', '3/24/29', 'plate 12', '12.5', 'AH 1384'])('finds no year in "%s"', (text) => {
  expect(readDate(text)).toEqual({ year: null, yearEnd: null });
});

test('tells a statement that there is no date from a date that it cannot read', () => {
  expect(['n.d.', 'o. J.', 'Date not known', '?'].every(saysUndated)).toBe(true);
  expect(['Edo period', '20016'].some(saysUndated)).toBe(false);
});

test('never gives year 0, or an end that is not after the start', async () => {
  const word = fc.constantFrom(
    '-',
    '–',
    '/',
    ' ',
    's',
    ' BC',
    'AD ',
    'th century',
    'c.',
    '0',
    '00',
  );
  const text = fc.array(fc.oneof(word, fc.nat(2100).map(String)), { maxLength: 7 });
  await fc.assert(
    fc.property(text, (parts) => {
      const { year, yearEnd } = readDate(parts.join(''));
      expect([year, yearEnd]).not.toContain(0);
      expect(yearEnd === null || (year !== null && yearEnd > year)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});

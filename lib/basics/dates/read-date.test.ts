import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '../../../testing/cases/values.json' with { type: 'json' };
import { readDate, readDoubtfulDate, saysUndated } from './read-date.ts';

test.each(cases.dates)('reads $text as $year to $yearEnd', ({ text, year, yearEnd }) => {
  expect(readDate(text)).toEqual({ year, yearEnd });
});

test.each([
  ['1798–02', 1798, 1802],
  ['1910-11', 1910, 1911],
  ['between 1850 and 1860', 1850, 1860],
  ['1850 bis 1860', 1850, 1860],
  ['May 1968 - June 1970', 1968, 1970],
  ['late 1960s–early 1970s', 1967, 1972],
  ['années 1920', 1920, 1929],
  ['1920er Jahre', 1920, 1929],
  ['[186-]', 1860, 1869],
  ['18??', 1800, 1899],
  ['XIXe siècle', 1800, 1899],
  ['siglo XVIII', 1700, 1799],
  ['XIX век', 1800, 1899],
  ['nineteenth century', 1800, 1899],
  ['1. Hälfte 19. Jh.', 1800, 1849],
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

test.each([
  ['late 14th century', 1367, 1399],
  ['early 1st century', 1, 32],
  ['mid-19th century', 1833, 1866],
  ['mid-nineteenth century', 1833, 1866],
  ['early to mid 19th century', 1800, 1866],
  ['19th century, late', 1867, 1899],
  ['late 2nd century BC', -133, -101],
  ['last quarter of the 18th century', 1775, 1799],
  ['second half of the second century', 150, 199],
  ['seconde moitié du XIXe siècle', 1850, 1899],
  ['2. H. 19. Jh.', 1850, 1899],
  ['Ende 15./Anfang 16. Jh.', 1467, 1532],
  ['finales del siglo XVIII', 1767, 1799],
  ['início do século XIX', 1800, 1832],
  ['prima metà del XVII secolo', 1600, 1649],
  ['конец XIX — начало XX века', 1867, 1932],
  ['late 15th or early 16th century', 1467, 1532],
  ['fin du XVe ou début du XVIe siècle', 1467, 1532],
  ['late 18th-19th century', 1767, 1899],
  ['18th-early 19th century', 1700, 1832],
  ['15th and 16th centuries', 1400, 1599],
  ["fine '800", 1867, 1899],
  ['inizio 900', 1900, 1932],
  ['Settecento', 1700, 1799],
  ['fin XVIIIe', 1767, 1799],
  ['C19th', 1800, 1899],
  ['lata 30. XX w.', 1930, 1939],
  ['20er Jahre des 19. Jh.', 1820, 1829],
  ['années 1920-30', 1920, 1939],
  ['2.ª mitad del siglo XIX', 1850, 1899],
  ['II poł. XIX w.', 1850, 1899],
  ['I połowa XX wieku', 1900, 1949],
  ['4 ćw. XIX w.', 1875, 1899],
  ['II половина XIX века', 1850, 1899],
  ['18th century, fine condition', 1700, 1799],
  ['Middle East, 19th century', 1800, 1899],
  ['Late Victorian, 1890s', 1890, 1899],
  ['1950s Mid-Century', 1950, 1959],
  ['mid-1920s', 1923, 1926],
  ['late 1800s', 1867, 1899],
  ['early 1900s', 1900, 1909],
  ['186X/187X', 1860, 1879],
  ['1860s or 1870s', 1860, 1879],
  ['1860s-70s', 1860, 1879],
  ['1920er/1930er Jahre', 1920, 1939],
])('reads the parts and pairs of periods in %s', (text, year, yearEnd) => {
  expect(readDoubtfulDate(text)).toEqual({ year, yearEnd });
});

test.each([
  ['5735 (1975)', 1975, null],
  ['1975 (5735)', 1975, null],
  ['2530 (1987)', 1987, null],
  ['1390 (1970)', 1970, null],
  ['1970/1390', 1970, null],
  ['1200-1820', 1200, 1820],
  ['2500-2000 v. Chr.', -2500, -2000],
  ['said to be 1850', 1850, null],
  ['Meiji 1868-1912', 1868, 1912],
  ['Meiji 19th century', 1800, 1899],
  ['c. 1900 Meiji era', 1900, null],
  ['1350 (1971)', 1971, null],
  ['1293 (1876-1909)', 1876, 1909],
  ['BE 2530', 1987, null],
  ['พ.ศ. 2530', 1987, null],
  ['VS 2044 (1987)', 1987, null],
  ['1350 SH', 1971, null],
  ['Shōwa 45', 1970, null],
  ['昭和45年', 1970, null],
  ['令和元年', 2019, null],
  ['MDCCCLXXXVIII', 1888, null],
  ['4000 BP', -2050, null],
  ['12,000-10,000 cal BP', -10050, -8050],
  ['1960 BP advert', 1960, null],
  ["anni '50 del Novecento", 1950, 1959],
  ['500 BP', 1450, null],
  ['1390 (cast 1970)', 1390, null],
  ['1400-1700', 1400, 1700],
  ['Qing dynasty (1644-1911), c. 1820', 1820, null],
  ['Edo period, 1615-1868, 1830-32', 1830, 1832],
  ['18th century, Edo period (1615–1868)', 1700, 1799],
  ['Ming dynasty (1368–1644), Wanli period (1573–1620)', 1573, 1620],
  ['Tang dynasty (618–907), restored 1950', 618, 907],
  ['Han dynasty (206 BC–AD 220), 1st century', 1, 99],
  ['18th century (1750-60)', 1750, 1760],
  ['1900-1910, printed 1905', 1900, 1910],
])('reads the Western and the closest date of %s', (text, year, yearEnd) => {
  expect(readDoubtfulDate(text)).toEqual({ year, yearEnd });
});

test.each([
  ['Middle Kingdom, c. 1990-1780', -1990, -1780, 'counts-down'],
  ['265-242', -265, -242, 'counts-down'],
  ['1200-800', -1200, -800, 'counts-down'],
  ['5th-4th century', -500, -301, 'counts-down'],
  ['1840-1830', 1840, null, 'counts-down'],
  ['2500-2000', -2500, -2000, 'counts-down'],
  ['1968 - 500 copies', 1968, null, 'counts-down'],
  ['5735', 5735, null, 'far-future'],
])('doubts its reading of %s', (text, year, yearEnd, doubt) => {
  expect(readDoubtfulDate(text)).toEqual({ year, yearEnd, doubt });
});

test.each(['', '3/24/29', 'plate 12', '12.5', 'AH 1384', 'années 30', 'anni 60'])(
  'finds no year in "%s"',
  (text) => {
    expect(readDate(text)).toEqual({ year: null, yearEnd: null });
  },
);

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

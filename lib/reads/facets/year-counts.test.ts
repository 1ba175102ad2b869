import { expect, it } from 'vitest';
import { yearRange } from '#lib/basics/parameters/range.ts';
import { countByPeriod } from './year-counts.ts';

const inYears = (...years) => years.map((year) => ({ from: year, to: year, count: 1 }));

it('makes no bar for the year 0', () => {
  expect(countByPeriod(inYears(-1, 2)).map(({ value }) => value)).toEqual(['-1', '1', '2']);
});

it.each([[1840], [-600, 2020], [-999_999, 9_999], [1545, 1819, 2012]])(
  'covers the years from %i with few bars, each a valid filter',
  (...years) => {
    const bars = countByPeriod(inYears(...years));
    expect(bars.length).toBeLessThanOrEqual(36);
    expect(bars.reduce((sum, { count }) => sum + count, 0)).toBe(years.length);
    expect(bars.filter(({ value }) => !yearRange.safeParse(value).success)).toEqual([]);
  },
);

import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { countBars, countMoneyBars } from './count-bars.ts';

const once = (values) => values.map((value) => ({ value: value && String(value), count: 1 }));
const barsOf = (values, scale = 'number') =>
  countBars(once(values.map(String)), scale).map(({ value }) => value);
const upTo = (count, each) => Array.from({ length: count }, (_, place) => each(place));

it('gives one value one bar, however it is written, and puts "not set" last', () => {
  expect(countBars(once([null, '5.90', '5.9']), 'number')).toEqual([
    { value: '5.9', count: 2 },
    { value: null, count: 1 },
  ]);
  expect(countBars([], 'calendar')).toEqual([]);
});

it('starts even bars at round numbers, on both sides of zero', () => {
  const bars = barsOf(upTo(100, (place) => place * 2 - 95));
  expect(bars.slice(0, 2)).toEqual(['-95..-91', '-90..-81']);
  expect(bars.slice(9, 11)).toEqual(['-10..-1', '0..9']);
});

it('ends a bar at the last decimal place in use', () => {
  expect(barsOf(['3.05', '3.9', '4.25', '5']).slice(0, 2)).toEqual(['3.05..3.09', '3.1..3.19']);
});

it('lets the bars of skewed values grow', () => {
  const bars = barsOf(upTo(60, (place) => (0.05 * 1.15 ** place).toFixed(2)));
  expect(bars.slice(0, 5)).toEqual([
    '0.05..0.09',
    '0.1..0.19',
    '0.2..0.49',
    '0.5..0.99',
    '1..1.99',
  ]);
});

it('keeps outliers in a bar at each end', () => {
  const bars = barsOf([-7, ...upTo(50, (place) => 1900 + place), 99_999]);
  expect(bars.slice(0, 2)).toEqual(['-7..1899', '1900..1901']);
  expect(bars.slice(-2)).toEqual(['1948..1949', '1950..99999']);
});

it('tells apart numbers that a float cannot', () => {
  const numbers = ['12345678901234567890', '12345678901234567891'];
  expect(barsOf(numbers)).toEqual(numbers);
});

it.each([
  ['days', '2021-02-10', '2021-02-05'],
  ['weeks from Monday', '2021-05-01', '2021-02-08..2021-02-14'],
  ['months', '2022-06-01', '2021-03-01..2021-03-31'],
  ['quarters', '2026-01-01', '2021-04-01..2021-06-30'],
  ['years', '2045-01-01', '2022-01-01..2022-12-31'],
  ['decades', '2222-01-01', '2030-01-01..2039-12-31'],
])('counts dates by %s', (_step, last, second) => {
  expect(barsOf(['2021-02-04', last], 'calendar')[1]).toBe(second);
});

it('never mixes currencies, and puts the commonest first', () => {
  expect(countMoneyBars(once(['5.00 EUR', null, '1.00 USD', '2.00 USD'])).slice(-2)).toEqual([
    { value: '5 EUR', count: 1 },
    { value: null, count: 1 },
  ]);
});

const decimal = fc.stringMatching(/^-?(\d{1,3}|\d{1,12})(\.\d{1,3})?$/);
const day = fc
  .date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

it.each([
  ['number', decimal, Number],
  ['date', day, Date.parse],
])(
  'puts any %s in exactly one of a few bars that are valid filters',
  async (type, value, position) => {
    const { schema, scale } = CUSTOM_TYPES[type].filter;
    const property = fc.property(fc.array(value, { minLength: 1, size: 'medium' }), (values) => {
      const bars = countBars(once(values), scale);
      const held = bars.map((bar) => {
        const { from, to } = schema.parse(bar.value);
        return values.filter(
          (each) => position(each) >= position(from) && position(each) <= position(to),
        );
      });
      expect(bars.map(({ count }) => count)).toEqual(held.map(({ length }) => length));
      expect(held.flat().toSorted()).toEqual(values.toSorted());
      expect(bars.length).toBeLessThanOrEqual(32);
    });
    await fc.assert(property);
  },
);

import { expect, it } from 'vitest';
import { fittingPeriod, timelineSlots } from './timeline.ts';

it('takes longer periods as the years spread', () => {
  expect(fittingPeriod(1971, 2015)).toBe('year');
  expect(fittingPeriod(1545, 2012)).toBe('decade');
  expect(fittingPeriod(-63, 1935)).toBe('century');
  expect(fittingPeriod(-999_999, 1935)).toBe('century');
});

it('fills the gaps between periods, without a year 0', () => {
  expect(timelineSlots([-2, 2], 'year')).toEqual([-2, -1, 1, 2]);
  expect(timelineSlots([-10, 20], 'decade')).toEqual([-10, 0, 10, 20]);
});

it('cuts a long gap short', () => {
  expect(timelineSlots([-900_000, 1800, 2000], 'century')).toEqual([
    -900_000,
    null,
    1800,
    1900,
    2000,
  ]);
});

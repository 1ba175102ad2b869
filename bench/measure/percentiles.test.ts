import { expect, test } from 'vitest';
import { geometricMean, timing } from './percentiles.ts';

test('percentiles go by nearest rank, in numeric order', () => {
  const hundredToOne = Array.from({ length: 100 }, (_, index) => 100 - index);
  expect(timing(hundredToOne)).toEqual({ samples: 100, p50: 50, p95: 95 });
  expect(timing([1000, 9, 20])).toEqual({ samples: 3, p50: 20, p95: 1000 });
  expect(timing([7])).toEqual({ samples: 1, p50: 7, p95: 7 });
});

test('in a geometric mean, twice as fast and half as fast cancel out', () => {
  expect(geometricMean([2, 0.5, 27])).toBeCloseTo(3);
});

import { expect, it } from 'vitest';
import { barScale } from './bar-scale.ts';

const extents = (groups, measure) => groups.map(barScale(groups, { measure }));

it('draws from zero, with negative figures to its left and blanks as nothing', () => {
  const groups = ['-1', '3', null].map((tilt) => ({ sumCustom: { tilt } }));
  expect(extents(groups, 'sum:custom.tilt')).toEqual([
    { start: 0, length: 0.25 },
    { start: 0.25, length: 0.75 },
    { start: 0, length: 0 },
  ]);
});

it('draws nothing when every figure is zero', () => {
  expect(extents([{ sumQuantity: 0 }], 'sum:quantity')).toEqual([{ start: 0, length: 0 }]);
});

it('tells years apart that are close together', () => {
  expect(extents([{ minYear: 1840 }, { minYear: 1850 }], 'min:year')).toEqual([
    { start: 0, length: 1 / 11 },
    { start: 0, length: 1 },
  ]);
});

import { expect, it } from 'vitest';
import { parseParameters } from '#lib/basics/parameters/parameters.ts';
import { statsViewSchema, statsViewValues, USUAL_STATS_VIEW, viewSort } from './stats-view.ts';

it('reads back what it writes, and writes nothing for the usual view', () => {
  const view = {
    groupBy: ['topic', 'custom.grade'],
    measure: ['sum:price', 'count'],
    groupSort: [{ field: 'sumPrice.EUR', descending: true }],
    chart: 'count',
    layout: 'list',
    page: 3,
    columnPage: 2,
    period: 'century',
    rankIn: 'GBP',
  };
  expect(parseParameters(statsViewSchema, statsViewValues(view))).toEqual(view);
  expect(Object.values(statsViewValues(USUAL_STATS_VIEW)).flat()).toEqual([]);
});

it('falls back to time in order, or the largest first, when the sorted column is gone', () => {
  const view = { measure: ['sum:value'], groupSort: [{ field: 'country', descending: true }] };
  expect(viewSort({ ...view, groupBy: ['country'] })).toEqual(view.groupSort);
  expect(viewSort({ ...view, groupBy: ['year'] })).toEqual([{ field: 'year', descending: false }]);
  expect(viewSort({ ...view, groupBy: ['topic'] })).toEqual([
    { field: 'sumValue', descending: true },
  ]);
});

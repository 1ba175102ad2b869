import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { filterChips } from '#lib/reads/filters/item-filter.ts';
import { statsViewSchema } from '#lib/reads/statistics/stats-view.ts';
import { anyFilter } from '#testing/browse-model.ts';
import { readView, USUAL_VIEW, VIEW_PARAMETERS, viewValues } from './view.ts';

it('reads back every view that it writes', async () => {
  const sort = [{ field: 'year', descending: true }];
  const columns = [{ name: 'custom.grade', width: 90 }, { name: 'label' }];
  const property = fc.property(anyFilter, (filter) => {
    const view = { ...filter, sort, columns, display: 'gallery' };
    expect(readView(viewValues(view))).toEqual(view);
  });
  await fc.assert(property);
});

it('writes nothing for the usual view, and ignores what other sites add to a link', () => {
  expect(Object.values(viewValues(USUAL_VIEW)).flat()).toEqual([]);
  expect(readView({ utm_source: 'mail' })).toEqual(USUAL_VIEW);
});

it('puts each filter into words', () => {
  const view = readView({
    year: ['..-1', '-265..-242', '-27..14'],
    price: '10..',
    missing: 'image',
  });
  expect(filterChips(view).map(({ field, text }) => `${field} ${text}`)).toEqual([
    'Year up to 1 BC',
    'Year 265–242 BC',
    'Year 27 BC–AD 14',
    'Price from 10',
    'Picture not set',
  ]);
});

it('has no parameter that means something else on the statistics page', () => {
  const shared = Object.keys(statsViewSchema.shape).filter((name) =>
    VIEW_PARAMETERS.includes(name),
  );
  expect(shared).toEqual([]);
});

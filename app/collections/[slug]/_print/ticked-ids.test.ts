import { expect, it } from 'vitest';
import { tickedIds } from './ticked-ids.ts';

const items = [7, 3, 5].map((id) => ({ id }));

it('puts the ticks in the order of the rows, and those without a row last', () => {
  expect(tickedIds({ ids: [9, 5, 7] }, { items, hasMore: true })).toEqual([7, 5, 9]);
});

it('knows what "all but one" is only when every row is loaded', () => {
  const selection = { filter: '', except: [3] };
  expect(tickedIds(selection, { items, hasMore: false })).toEqual([7, 5]);
  expect(tickedIds(selection, { items, hasMore: true })).toBeUndefined();
});

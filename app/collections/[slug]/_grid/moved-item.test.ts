import { expect, it } from 'vitest';
import { hasMoved, stepFromEarlier } from './moved-item.ts';

const list = (ids) => Array.from(ids, (id) => ({ id: Number(id) }));
const earlier = list('12345');

it.each([
  ['stays', '12345', false],
  ['has lost both neighbours', '135', false],
  ['has new neighbours', '1283945', false],
  ['has gone', '1245', true],
  ['has gone up', '31245', true],
  ['has gone down by one', '12435', true],
])('tells whether an item that %s has moved', (_, now, moved) => {
  expect(hasMoved(earlier, 2, list(now))).toBe(moved);
});

it.each([
  ['1245', 1, 4],
  ['1245', -1, 2],
  ['31245', 1, 4],
  ['12453', -1, 2],
  ['125', 1, 5],
  ['1245', 2, 5],
  ['123', 1, undefined],
])('in %s steps by %i from where the item was, to %s', (now, step, id) => {
  expect(list(now)[stepFromEarlier(earlier, 2, step, list(now))]?.id).toBe(id);
});

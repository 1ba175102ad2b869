import { expect, it } from 'vitest';
import { stepFrom } from './step-from.ts';

// 0 1 2
// 3 4 5
// 6
it.each([
  ['down', 1, 3, 4],
  ['down to a shorter row', 5, 3, 6],
  ['down from the last row', 6, 3, undefined],
  ['up', 4, -3, 1],
  ['up from the first row', 2, -3, undefined],
  ['on to the next row', 2, 1, 3],
  ['on from the last item', 6, 1, undefined],
  ['down from nowhere', -1, 3, 0],
  ['back from nowhere', -1, -1, undefined],
])('steps %s', (_, place, step, expected) => {
  expect(stepFrom(place, step, 7)).toBe(expected);
});

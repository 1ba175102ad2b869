import { expect, it } from 'vitest';
import { ADVISORY_LOCKS } from './advisory-locks.ts';

it('gives each lock a number of its own', () => {
  const numbers = Object.values(ADVISORY_LOCKS);
  expect([...new Set(numbers)]).toEqual(numbers);
});

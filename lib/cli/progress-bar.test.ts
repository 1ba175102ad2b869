import { expect, it } from 'vitest';
import { progressStatus } from './progress-bar.ts';

it('counts the rows, and says that work goes on after the last', () => {
  expect(progressStatus(1400, 2500, 'rows')).toBe('1,400 of 2,500 rows');
  expect(progressStatus(2500, 2500, 'rows')).toBe('finishing');
});

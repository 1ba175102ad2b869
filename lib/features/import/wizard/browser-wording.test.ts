import { expect, test } from 'vitest';
import { forBrowser, withoutAdvice } from './browser-wording.ts';

test.each([
  ['If that is wrong, use --decimal.', 'If that is wrong, use the option “Decimal mark”.'],
  ['Here and below. --literal keeps it.', 'Here and below. The option “N/A and dashes” keeps it.'],
  ['To split it, use --topic-separator ",".', 'To split it, use the option “Topic separator”.'],
  ['Choose one with --map price=COLUMN.', 'Choose one in the list of columns.'],
  ['"say \\"--sheet\\"" is not a price.', '"say \\"--sheet\\"" is not a price.'],
])('rewords %s', (message, reworded) => {
  expect(forBrowser(message)).toBe(reworded);
});

test.each([
  ['All are kept. Choose one with --map price=COLUMN.', 'All are kept.'],
  ['Skipped "No. 1. --x" as a footer (--no-footer keeps it).', 'Skipped "No. 1. --x" as a footer.'],
  ['"2.5" is not a date. It is kept.', '"2.5" is not a date. It is kept.'],
])('drops the advice from %s', (message, reworded) => {
  expect(withoutAdvice(message)).toBe(reworded);
});

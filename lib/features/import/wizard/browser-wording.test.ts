import { expect, test } from 'vitest';
import { forBrowser } from './browser-wording.ts';

test.each([
  ['If that is wrong, use --decimal.', 'If that is wrong, use the option “Decimal mark”.'],
  ['Here and below. --literal keeps it.', 'Here and below. The option “N/A and dashes” keeps it.'],
  ['To split it, use --topic-separator ",".', 'To split it, use the option “Topic separator”.'],
  ['Choose one with --map price=COLUMN.', 'Choose one in the list of columns.'],
  ['"say \\"--sheet\\"" is not a price.', '"say \\"--sheet\\"" is not a price.'],
])('rewords %s', (message, reworded) => {
  expect(forBrowser(message)).toBe(reworded);
});

import { expect, test } from 'vitest';
import { importContent } from '#testing/import-files.ts';
import { groupWarnings, warningCollector } from './warning-list.ts';

test('gives one group for each column and cause, and leaves a few warnings apart', async () => {
  const rows = Array.from(
    { length: 50 },
    (_, at) => `No. ${at},ask ${at},some ${at},${at < 2 ? 'old' : 1900}`,
  );
  const { warnings } = await importContent(
    ['Title,Price (EUR),Quantity,Year', 'A,1,1,1900', ...rows].join('\n'),
  );
  const { add, list } = warningCollector();
  warnings.forEach(add);

  expect(list.count).toBe(102);
  expect(
    groupWarnings(list.first).map(({ count, examples }) => [count, examples.map(({ row }) => row)]),
  ).toEqual([
    [1, [3]],
    [50, [3, 4, 5]],
    [50, [3, 4, 5]],
    [1, [4]],
  ]);
});

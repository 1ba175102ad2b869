import { expect, test } from 'vitest';
import { columnChoice, withColumn, withOption } from './choose-options.ts';
import { readingOptions } from './reading-options.ts';

test('a column takes a field from another, unless the field has room for both', () => {
  const options = { map: { name: 'A', topics: 'B' }, skip: ['C'] };
  expect(withColumn(options, 'C', 'name')).toEqual({
    map: { name: ['C'], topics: ['B'] },
    skip: [],
  });
  expect(withColumn(options, 'A', 'topics').map).toEqual({ topics: ['B', 'A'] });
  expect(columnChoice(withColumn(options, 'A', null), 'A')).toBeNull();
});

test('another header replaces the last, and forgets the choices made for its columns', () => {
  const header = readingOptions().find(({ label }) => label === 'Header');
  const options = { header: false, decimal: ',', map: { name: 'Column 1' } };
  const changed = withOption(options, header, header.answers[2]);
  expect(changed).toEqual({ headerRow: 2, decimal: ',', map: {}, skip: [] });
});

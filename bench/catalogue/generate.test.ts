import { expect, test } from 'vitest';
import { percentile } from '../measure/percentiles.ts';
import { generateCatalogue } from './generate.ts';

const csv = (size, seed = 1) => [...generateCatalogue(size, seed)].join('');

test('the seed settles the catalogue, and a smaller one is the start of a larger', () => {
  const small = csv(20);
  expect(csv(30).startsWith(small)).toBe(true);
  expect(csv(20, 2)).not.toBe(small);
});

test('countries are skewed, descriptions real-sized, and optional fields sometimes blank', () => {
  const [headers, ...rows] = csv(2500)
    .trim()
    .split('\r\n')
    .map((line) => line.split(','));
  const column = (name) => rows.map((cells) => cells[headers.indexOf(name)]);
  expect(rows).toHaveLength(2500);

  const sizes = Object.values(Object.groupBy(column('country'), String)).map(
    ({ length }) => length,
  );
  expect(Math.max(...sizes)).toBeGreaterThan(30 * percentile(sizes, 50));

  const lengths = column('description').map(({ length }) => length);
  expect(percentile(lengths, 50)).toBeGreaterThan(350);
  expect(percentile(lengths, 99)).toBeGreaterThan(1500);

  expect(headers.filter((name) => !column(name).includes(''))).toEqual(['name']);
});

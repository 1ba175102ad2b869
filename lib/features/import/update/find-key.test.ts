import { expect, test } from 'vitest';
import { findKey } from './find-key.ts';

/** Rows and items are lines of words, under the names of their fields. */
function keyFor(names, rows, items) {
  const records = [...rows, ...items].map((line) => line.split(' '));
  const candidates = names.split(' ').map((name, at) => ({
    name,
    values: records.map((words) => words[at].replace('-', '')),
    identifies: ['name', 'country'].includes(name),
  }));
  return findKey(candidates, rows.length);
}

test('takes the first field that is enough', () => {
  const records = ['1 jug', '2 cup'];
  expect(keyFor('reference name', records, records)).toEqual({
    key: ['reference'],
    matched: 2,
    alike: 0,
  });
});

test('adds fields until the rows are told apart, and none whose values have changed', () => {
  const items = ['elf new plain', 'elf new foil', 'orc new plain', 'imp new plain'];
  const rows = ['elf worn plain', 'elf new foil', 'orc worn plain', 'imp new plain'];
  expect(keyFor('name grade finish', rows, items)).toEqual({
    key: ['name', 'finish'],
    matched: 4,
    alike: 0,
  });
});

test('passes over a name that was corrected, and line numbers that have shifted', () => {
  expect(keyFor('name code', ['jgu a', 'cup b', 'pot c'], ['jug a', 'cup b', 'pot c']).key).toEqual(
    ['code'],
  );
  expect(
    keyFor('reference name', ['1 cup', '2 pot', '3 pan'], ['1 jug', '2 cup', '3 pot']).key,
  ).toEqual(['name']);
});

test('finds nothing in common between the coins of two countries, or between blanks', () => {
  expect(keyFor('name country', ['cent IT', 'euro IT'], ['cent FR', 'euro FR']).matched).toBe(0);
  expect(keyFor('reference name', ['- jug'], ['- cup']).matched).toBe(0);
});

test('counts the rows that no field tells apart', () => {
  const records = ['jug', 'jug', 'cup'];
  expect(keyFor('name', records, records)).toEqual({ key: ['name'], matched: 3, alike: 2 });
});

import { expect, test } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { sortFiles } from './sort-files.ts';

function sort(names, hasTable = false, size = 1) {
  const files = names.map((name) => ({ name, content: { size } }));
  const { uploads, notes } = sortFiles(files, hasTable);
  return [...uploads.map(({ role, name }) => `${role} ${name}`), ...notes];
}

test('finds the list among the pictures of a folder', () => {
  const names = [
    'a/list.xlsx',
    'a/~$list.xlsx',
    'a/.DS_Store',
    'a/1.JPG',
    'a/b.zip',
    'a/notes.txt',
  ];
  expect(sort(names)).toEqual([
    ...['table a/list.xlsx', 'picture a/1.JPG', 'archive a/b.zip'],
    'Left out 1 other file.',
  ]);
});

test('a file picked by itself replaces the list, and one in a folder does not', () => {
  expect(sort(['export.dat'], true)).toEqual(['table export.dat']);
  expect(sort(['photos/index.json'], true)).toEqual(['Left out 1 other file.']);
});

test('never guesses between two lists', () => {
  expect(sort(['a.csv', 'b.csv'])).toEqual([expect.stringContaining('could be the list')]);
});

test('names a file that is too large instead of sending it', () => {
  const sorted = sort(['a.jpg'], false, LIMITS.imageBytes + 1);
  expect(sorted).toEqual(['“a.jpg” is larger than the limit of 100 MB.']);
});

import { expect, test } from 'vitest';
import { countsAnswer, differences, LISTED_VALUES, rowsAnswer } from './answers.ts';

const rows = (...ids) => rowsAnswer(ids.map((id) => ({ id })));
const countries = (counts) => countsAnswer('country', Object.entries(counts));

test('rows must be the same ones in the same order', () => {
  expect(differences(rows(1, 2), rows(1, 2))).toEqual([]);
  expect(differences(rows(1, 2), rows(2, 1))).toHaveLength(2);
  expect(differences(rows(1), rows(1, 2))).toEqual(['row 2 is absent, but 2 in Directus']);
});

test('counts may come in any order, and a zero is the same as none', () => {
  const ours = countries({ Peru: 2, Chad: 1, Mali: 0 });
  expect(differences(ours, countries({ Chad: 1, Peru: 2 }))).toEqual([]);
  expect(differences(ours, countries({ Chad: 1, Peru: 3 }))).toEqual([
    'country Peru is 2, but 3 in Directus',
  ]);
});

test('a list that was cut short is compared above the count at the cut', () => {
  const tail = Array.from({ length: LISTED_VALUES - 1 }, (_, index) => [`rare ${index}`, 1]);
  expect(countsAnswer('topic', [['birds', 5], ...tail])).toEqual({ 'topic birds': 5 });
});

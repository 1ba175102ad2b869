import { expect, it } from 'vitest';
import { proposeMerges } from './propose-merges.ts';

function proposed(...entries) {
  const merges = proposeMerges(entries.map(([value, count, code]) => ({ value, count, code })));
  return merges.map(({ reason, values }) => [reason, ...values.map(({ value }) => value)]);
}

it('joins the names of one country, under the commoner', () => {
  expect(proposed(['Deutschland', 3, 'DE'], ['Prussia', 2], ['Germany', 1, 'DE'])).toEqual([
    ['country', 'Deutschland', 'Germany'],
  ]);
});

it('prefers the tidier of two equally common spellings', () => {
  expect(proposed(['SILVER', 1], ['silver ', 1], ['Silver', 1])[0][1]).toBe('Silver');
});

it.each([
  ['spelling', 'Silver', 'silver '],
  ['spelling', 'geprägt', 'gepragt'],
  ['spelling', 'Near Mint', 'near_mint'],
  ['spelling', 'St. Ives', 'St Ives'],
  ['typo', 'France', 'Frnace'],
  ['typo', 'Solid silver', 'Solid siver'],
  ['typo', 'Watercolour', 'Watercolor'],
  ['typo', 'Lithograph', 'Lithogreph'],
])('proposes for %s: %j and %j', (reason, common, rare) => {
  expect(proposed([common, 5], [rare, 1])).toEqual([[reason, common, rare]]);
});

it.each([
  ['1.5 g', '15 g'],
  ['-5', '5'],
  ['VF', 'VF-'],
  ['VF', 'VF+'],
  ['Rome', 'Rome?'],
  ['Series 1901', 'Series 1910'],
  ['Catalogue12', 'Catalogue123'],
  ['George VIII', 'George VII'],
  ['Burton', 'Barton'],
  ['Christian', 'Christians'],
  ['...', '?'],
])('keeps %j and %j apart', (common, rare) => {
  expect(proposed([common, 5], [rare, 1])).toEqual([]);
});

it('takes no word for a typo that is common or used elsewhere', () => {
  expect(proposed(['Carter', 9], ['Crater', 3])).toEqual([]);
  expect(proposed(['Carter', 9], ['Crater', 1], ['Crater Lake', 1])).toEqual([]);
});

import { expect, it } from 'vitest';
import { oneEditAway } from './one-edit-away.ts';

it('gives each spelling at one edit once, and not the word itself', () => {
  const spellings = oneEditAway('cat');
  expect(spellings).toEqual(expect.arrayContaining(['at', 'act', 'cot', 'scat', 'cats']));
  expect(spellings).not.toContain('cat');
  // 3 left out, 2 swapped, 3 × 25 replaced, and 4 × 26 added less the 3 that double a letter twice.
  expect(spellings).toHaveLength(3 + 2 + 75 + 101);
});

it.each([
  ['марко', 'марка'],
  ['φαρσ', 'φαροσ'],
  ['שלם', 'שלום'],
  ['مناة', 'منارة'],
  ['भरत', 'भारत'],
])('draws on the script of %s, and so reaches %s', (typed, meant) => {
  expect(oneEditAway(typed)).toContain(meant);
  expect(oneEditAway(typed).join('')).not.toMatch(/[a-z]/);
});

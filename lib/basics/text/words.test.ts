import { expect, it } from 'vitest';
import { searchWords } from './words.ts';

it.each([
  ['Hawaiʻi, Hawai’i', ['hawai', 'i']],
  ['2½d Œuvre', ['2', '1', '2d', 'oeuvre']],
  ['İSTANBUL ıslak', ['istanbul', 'islak']],
  ['ΟΔΟΣ οδός', ['οδοσ']],
  ['Brief\u00admarke', ['briefmarke']],
  ['שָׁלוֹם', ['שלום']],
  ['भारत डाक', ['भारत', 'डाक']],
  ['ＡＢ１ ｶﾞﾑ', ['ab1', 'ガム', 'ム']],
  ['10円切手', ['10', '円切手', '切手', '手']],
  ['!?& —', []],
])('reads %s as %j', (text, words) => {
  expect(searchWords(text)).toEqual(words);
});

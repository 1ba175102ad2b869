import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { markedRanges, matchRanges, wordsToMark } from './match-ranges.ts';
import { searchWords } from './words.ts';

function marked(text, search) {
  return markedRanges(text, wordsToMark(search)).reduceRight(
    (result, [start, end]) =>
      `${result.slice(0, start)}[${result.slice(start, end)}]${result.slice(end)}`,
    text,
  );
}

it.each([
  ['pen bla', '[Pen]ny [Bla]ck, twopenny'],
  ['pen penny', '[Penny] and [pen]ce'],
  ['ceres', '[Cérès] and [Ce\u0301re\u0300s]'],
  ['cere', '[Ce\u0301re\u0300]s'],
  ['strass', '[Straß]e'],
  ['stras', '[Straß]e'],
  ['oeu', 'Chef-d’[Œu]vre'],
  ["l'ile", '[L]’[Île]'],
  ['hawai’i', '[Hawai]ʻ[i]'],
  ['οδος', '[ΟΔΟΣ]'],
  ['briefm', '[Brief\u00adm]arke'],
  ['2d', '2[½d]'],
  ['שלו', '[שָׁלוֹ]ם'],
  ['切手', '日本の記念[切手]帳'],
  ['記念切手', '手紙と[記念切手]'],
  ['ガム', 'ﾁｭｰｲﾝ[ｶﾞﾑ]'],
  ['한', '[\u1112\u1161\u11ab]\u1100\u1173\u11af'],
  ['fleur', '🌷 [fleur]'],
  ['KM412', '[KM# 412], not AKM 412'],
  ['km 412', '[KM412]a'],
  ['9780000000002', 'ISBN [978-0-00-000000-2]'],
  ['1840', '18.40 mm'],
  ['img', '<[img] src=x>'],
  ['.*', 'Nothing. *'],
  ['', 'Nothing'],
])('a search for %j marks %s', (search, expected) => {
  expect(marked(expected.replace(/[[\]]/g, ''), search)).toBe(expected);
});

it('marks a text just when the search finds it, in order and without overlaps', async () => {
  const unit = fc.constantFrom(...'aAeéßsœ½2 -’ʻ切手ｶΣ🌷', '\u0301', '\u00ad', 'ﾞ');
  const texts = fc.string({ unit, maxLength: 12 });
  await fc.assert(
    fc.property(texts, fc.string({ unit, maxLength: 2 }), (text, search) => {
      for (const sought of searchWords(search)) {
        const ranges = matchRanges(text, [sought]);
        expect(ranges.length > 0).toBe(searchWords(text).some((word) => word.startsWith(sought)));
        expect(ranges.flat()).toEqual([...new Set(ranges.flat())].sort((a, b) => a - b));
      }
    }),
    { numRuns: 1_000 },
  );
});

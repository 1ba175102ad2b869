import * as fc from 'fast-check';
import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { fold } from '#lib/basics/text/words.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { testStorage } from '#testing/test-storage.ts';
import { containsSql } from './contains-sql.ts';

const { em } = await testStorage();

const TEXTS = [
  ...['Gold, Aureus', 'GÖLD', 'Go\u0308l\u00add', 'Maßstab', 'GRÖẞE', 'Cæsar', 'Œuvre', 'Þórr'],
  ...['Łódź', 'İstanbul', 'ΟΔΥΣΣΕΥΣ', 'Ёлка', 'שָׁלוֹם', 'Hawaiʻi', '2½ Groschen', 'oﬃce', '№ 5'],
  ...['記念切手', 'ガラス', 'ｶﾞﾗｽ', '한국', 'ＧＯＬＤ', '🦆 duck', 'two\nlines'],
  ...['90%_off', 'a.*b', '[^x-z]\\d', '(?i)|$'],
];

async function found(parts, texts = TEXTS) {
  const rows = await runSql(
    em,
    sql`select text from unnest(${texts}::text[]) as text where ${containsSql(sql`text`, parts)}`,
  );
  return rows.map(({ text }) => text);
}

it('finds any part of a text wherever the folded texts have it', async () => {
  const anyPart = fc
    .tuple(fc.constantFrom(...TEXTS, ...TEXTS.map(fold)), fc.nat(5), fc.integer({ min: 1, max: 6 }))
    .map(([text, start, length]) =>
      Array.from(text)
        .slice(start, start + length)
        .join(''),
    )
    // Half of a half-width kana folds to another kana.
    .filter((part) => part !== '' && !/[ｶﾞ]/u.test(part));
  const property = fc.asyncProperty(
    fc.array(anyPart, { minLength: 1, maxLength: 2 }),
    async (parts) => {
      const expected = TEXTS.filter((text) =>
        parts.some((part) => fold(text).includes(fold(part))),
      );
      expect(await found(parts)).toEqual(expected);
    },
  );
  await fc.assert(property, { numRuns: 300 });
});

it('takes the longest part, and as many parts as a filter can have', async () => {
  const longest = 'Große Straße in Köln. '.repeat(30).slice(0, LIMITS.searchLength);
  expect(await found([longest.toUpperCase()], [longest, 'Straße'])).toEqual([longest]);
  const many = Array.from({ length: LIMITS.filterValues }, (_, place) => `silver ${place}`);
  expect(await found(many, ['Silver 199', 'Silver'])).toEqual(['Silver 199']);
});

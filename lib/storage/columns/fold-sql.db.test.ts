import { sql } from 'kysely';
import { expect, it } from 'vitest';
import { fold } from '#lib/basics/text/words.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { testStorage } from '#testing/test-storage.ts';
import { foldSql } from './fold-sql.ts';

const { em } = await testStorage();

/** The alphabets with case or accents, and kana. Every supported PostgreSQL knows all of these. */
const BLOCKS = [
  [0x20, 0x6ff],
  [0x1e00, 0x218b],
  [0x3041, 0x30ff],
  [0xfb00, 0xfb4f],
  [0xfe00, 0xfe0f],
  [0xff01, 0xff9f],
];

it('folds as the search does', async () => {
  const characters = BLOCKS.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, place) => String.fromCodePoint(first + place)),
  );
  const texts = [...characters, 'ΟΔΥΣΣΕΥΣ', 'İstanbul', '2½ Groschen', 'GRÖẞE', '한국', 'ｶﾞ'];
  const rows = await runSql(
    em,
    sql`select text, ${foldSql(sql`text`)} as folded from unnest(${texts}::text[]) as text`,
  );
  expect(rows).toHaveLength(texts.length);
  expect(rows.filter(({ text, folded }) => folded !== fold(text))).toEqual([]);
});

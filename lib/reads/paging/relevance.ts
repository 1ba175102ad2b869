import { sql } from 'kysely';
import { soughtWords } from '#lib/basics/text/codes.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { exactLexemes } from '#lib/storage/search-index/lexemes.ts';
import {
  wholeWordQuery,
  wordsQuery,
  wordStartQuery,
} from '#lib/storage/search-index/words-query.ts';

/**
 * How well a row of `item_search` matches, the lowest being the best. The exact name or reference
 * comes first. Then what counts is how few of the words only begin a word of the item, and last
 * how few of them are outside its name.
 */
function rankSql(search: string): Sql {
  const sought = soughtWords(search);
  const onlyBegins = sought.length + 1;
  const ranks = sought.map(
    (word) => sql`case
      when name_words @@ ${wholeWordQuery(word)}::tsquery then 0
      when words @@ ${wholeWordQuery(word)}::tsquery then 1
      when name_words @@ ${wordStartQuery(word)}::tsquery then ${sql.lit(onlyBegins)}
      else ${sql.lit(onlyBegins + 1)} end`,
  );
  const exact = exactLexemes(search).map(
    (lexeme) =>
      sql`case when name_words @@ ${lexeme}::tsquery then 0 else ${sql.lit(onlyBegins ** 2)} end`,
  );
  return sql.join([...exact, ...ranks], sql` + `);
}

/**
 * Joins rows named `item` to their `matched.rank`, and so keeps only those that the search finds.
 * The search must hold a word. The offset keeps the planner from computing a rank once for each use.
 */
export function joinRanks(search: string): Sql {
  return sql`join (
    select item_id, ${rankSql(search)} as rank
    from item_search where words @@ ${wordsQuery(search)}::tsquery offset 0
  ) as matched on matched.item_id = item.id`;
}

import { sql } from 'kysely';
import { fold, PLAIN_LETTERS } from '#lib/basics/text/words.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';

// PostgreSQL's patterns have no Unicode properties, so those of `fold` are spelled out here.
const ACCENTS = String.raw`\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670\u1ab0-\u1aff\u1dc0-\u1dff`;
const INVISIBLE = String.raw`\u00ad\u0640\u180b-\u180d\u180f\u200c\u200d\u2060\ufe00-\ufe0f\U000e0100-\U000e01ef`;
const LETTER_APOSTROPHES = String.raw`[\u02b9-\u02bf\ua78c]`;
const FRACTIONS = String.raw`[\u00bc-\u00be\u2150-\u215e]`;

function replaced(text: Sql, pattern: string, replacement: string): Sql {
  return sql`regexp_replace(${text}, ${pattern}, ${replacement}, 'g')`;
}

/** What `fold` does, in SQL. The database's own collation may know the case of ASCII alone. */
export function foldSql(text: Sql): Sql {
  const decomposed = sql`normalize(${replaced(text, FRACTIONS, String.raw` \&`)}, nfkd)`;
  const lower = sql`lower(${decomposed} collate natural_order) collate "C"`;
  const bare = replaced(replaced(lower, `[${ACCENTS}${INVISIBLE}]`, ''), LETTER_APOSTROPHES, ' ');
  const plain = Object.entries(PLAIN_LETTERS).reduce(
    (each, [letter, spelling]) => sql`replace(${each}, ${sql.lit(letter)}, ${sql.lit(spelling)})`,
    bare,
  );
  // Most texts are ASCII, which takes a fraction of the time.
  return sql`(
    case when octet_length(${text}) = length(${text}) then lower(${text} collate "C")
         else normalize(${plain}, nfc) end
  )`;
}

/** Whether the text has `part` in it, ignoring case and accents. No character is a wildcard. */
export function containsSql(text: Sql, part: string): Sql {
  return sql`strpos(${foldSql(text)}, ${fold(part)}) > 0`;
}

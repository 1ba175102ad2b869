import { sql } from 'kysely';
import type { Sql } from '#lib/storage/database/run-sql.ts';

// An earlier release stored a file's texts less tidily. The same file must still match those items.

/** What JavaScript's `trim` removes. PostgreSQL's `\s` depends on the database's locale. */
const SPACES =
  '\t\n\v\f\r \u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A' +
  '\u2028\u2029\u202F\u205F\u3000\uFEFF';
const LINE_BREAK = `[${SPACES}]*[\r\n][${SPACES}]*`;

export function trimmedSql(text: Sql): Sql {
  return sql`btrim(${text}, ${SPACES})`;
}

export function oneLineSql(text: Sql): Sql {
  return sql`regexp_replace(${text}, ${LINE_BREAK}, ' ', 'g')`;
}

const TIDY_COLUMNS = {
  name: oneLineSql,
  reference: oneLineSql,
  date_text: oneLineSql,
  description: trimmedSql,
};

/** The jsonb of columns for `item`, less the texts that would only tidy what it has. */
export function withoutMereTidying(columns: Sql): Sql {
  const same = Object.entries(TIDY_COLUMNS).map(([name, tidy]) => {
    const column = sql.lit(name);
    return sql`case when ${tidy(sql.ref(`item.${name}`))} = ${columns} ->> ${column} then ${column} end`;
  });
  return sql`(${columns} - array[${sql.join(same)}] || jsonb_build_object('custom', (
    select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(${columns} -> 'custom')
    where (${trimmedSql(sql`item.custom ->> key`)} = value #>> '{}') is not true
  )))`;
}

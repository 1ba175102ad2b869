import { sql } from 'kysely';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import type { Tidying } from '#lib/fields/types/tidyings.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { scalarTextSql } from './scalar-sql.ts';

// An earlier release stored a file's texts less tidily. The same file must still match those items.

/** What JavaScript's `trim` removes. PostgreSQL's `\s` depends on the database's locale. */
const SPACES =
  '\t\n\v\f\r \u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A' +
  '\u2028\u2029\u202F\u205F\u3000\uFEFF';
const LINE_BREAK = `[${SPACES}]*[\r\n][${SPACES}]*`;

function trimmedSql(text: Sql): Sql {
  return sql`btrim(${text}, ${SPACES})`;
}

function oneLineSql(text: Sql): Sql {
  return sql`regexp_replace(${text}, ${LINE_BREAK}, ' ', 'g')`;
}

/** Each tidying as SQL. A term is stored by its id, and so never untidy. */
const TIDY_SQL: Record<Tidying, ((text: Sql) => Sql) | null> = {
  oneLine: oneLineSql,
  trim: trimmedSql,
  term: null,
};

/** The field's value on `item` as it would be tidied today. */
export function tidyScalarSql(field: ScalarField): Sql {
  const tidy = field.type.tidy && TIDY_SQL[field.type.tidy];
  return tidy ? tidy(scalarTextSql(field)) : scalarTextSql(field);
}

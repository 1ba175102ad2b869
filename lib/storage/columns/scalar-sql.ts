import { sql } from 'kysely';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { builtInSql } from './field-columns.ts';

/** Looser than `DECIMAL_PATTERN`: PostgreSQL takes several times as long to match a counted repeat. */
const CASTABLE = '^-?[0-9]+(\\.[0-9]+)?$';
/** The most decimals that `numeric` holds. */
const LONGEST_CASTABLE = sql.lit(16_383);

/** The field's value on `item` as text. A yes/no value is `true` or `false`. */
export function scalarTextSql({ name }: ScalarField): Sql {
  return isCustomPath(name)
    ? sql`(item.custom ->> ${customKey(name)}::text)`
    : sql`${builtInSql(name)}::text`;
}

/** The value in the type that it compares as. */
export function scalarSql(field: ScalarField): Sql {
  const text = scalarTextSql(field);
  if (field.type.compares === 'text') return text;
  // PostgreSQL may try the cast on another collection's rows, where the same key can hold text.
  return sql`(case when ${text} ~ ${CASTABLE} then left(${text}, ${LONGEST_CASTABLE})::numeric end)`;
}

import { sql } from 'kysely';
import { fold } from '#lib/basics/text/words.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import type { CustomType } from '#lib/fields/types/field-type.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { containsSql } from './contains-sql.ts';
import { builtInSql } from './field-columns.ts';

/** Looser than `DECIMAL_PATTERN`: PostgreSQL takes several times as long to match a counted repeat. */
const CASTABLE = '^-?[0-9]+(\\.[0-9]+)?$';
/** The most decimals that `numeric` holds. */
const LONGEST_CASTABLE = sql.lit(16_383);

export function jsonSql({ name }: ScalarField): Sql {
  return isCustomPath(name)
    ? sql`(item.custom -> ${customKey(name)}::text)`
    : sql`to_jsonb(${builtInSql(name)})`;
}

function wholeSql({ name }: ScalarField): Sql {
  return isCustomPath(name)
    ? sql`(item.custom ->> ${customKey(name)}::text)`
    : sql`${builtInSql(name)}::text`;
}

const amountSql = (field: ScalarField): Sql => sql`(${jsonSql(field)} ->> 'amount')`;

/** The currency of a money field's value on `item`. */
export const currencySql = (field: ScalarField): Sql => sql`(${jsonSql(field)} ->> 'currency')`;

/** Another collection can hold anything under the same key, and only an array can be taken apart. */
function elementsSql(field: ScalarField): Sql {
  const list = jsonSql(field);
  return sql`jsonb_array_elements_text(
    case jsonb_typeof(${list}) when 'array' then ${list} else '[null]' end
  )`;
}

interface Structure {
  text: (field: ScalarField) => Sql;
  /** The text that it compares by. */
  compared: (field: ScalarField) => Sql;
}

const STRUCTURES: Record<CustomType['structure'], Structure> = {
  scalar: { text: wholeSql, compared: wholeSql },
  money: {
    text: (field) => sql`(${amountSql(field)} || ' ' || ${currencySql(field)})`,
    compared: amountSql,
  },
  list: {
    text: (field) => sql`nullif(array_to_string(array(select ${elementsSql(field)}), ' · '), '')`,
    compared: (field) => sql`(${jsonSql(field)} ->> 0)`,
  },
};

/** The field's value on `item` as text, such as `true`, `12.50 EUR` or `Silber · Denar`. */
export function scalarTextSql(field: ScalarField): Sql {
  return STRUCTURES[field.type.structure].text(field);
}

/** The value in the type that it compares as. It is null if the field is not set. */
export function scalarSql(field: ScalarField): Sql {
  const text = STRUCTURES[field.type.structure].compared(field);
  if (field.type.compares === 'text') return text;
  // Only money has an amount, so this cast cannot fail.
  if (field.type.structure === 'money') return sql`${text}::numeric`;
  // PostgreSQL may try the cast on another collection's rows, where the same key can hold text.
  return sql`(case when ${text} ~ ${CASTABLE} then left(${text}, ${LONGEST_CASTABLE})::numeric end)`;
}

/** For a select list: the value's text, or a row for each of a list's. A blank gives one null. */
export function eachTextSql(field: ScalarField): Sql {
  return field.type.structure === 'list' ? elementsSql(field) : scalarTextSql(field);
}

/** Whether the value, or one of a list's, is among the texts. */
export function isAmongSql(field: ScalarField, texts: string[]): Sql {
  return field.type.structure === 'list'
    ? sql`${jsonSql(field)} ?| ${texts}::text[]`
    : sql`${scalarTextSql(field)} = any(${texts})`;
}

/** Whether the value, or one of a list's, has any of the parts in it, ignoring case and accents. */
export function hasPartSql(field: ScalarField, parts: string[]): Sql {
  if (field.type.structure !== 'list') return containsSql(scalarTextSql(field), parts);
  // A list is quicker to search as JSON, and only these characters could match its syntax.
  return parts.some((part) => /["\\,[\]]/.test(fold(part)))
    ? sql`exists (select from ${elementsSql(field)} as value where ${containsSql(sql`value`, parts)})`
    : containsSql(wholeSql(field), parts);
}

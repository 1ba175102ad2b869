import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';

/** Looser than `CUSTOM_NUMBER`: PostgreSQL takes several times as long to match a counted repeat. */
const CASTABLE = '^-?[0-9]+(\\.[0-9]+)?$';
/** The most decimals that `numeric` holds. */
const LONGEST_CASTABLE = sql.lit(16_383);

/** The field's value on `item` as text. A yes/no value is `true` or `false`. */
export function customTextSql({ key }: CustomFieldDefinition): Sql {
  return sql`(item.custom ->> ${key}::text)`;
}

/** The value in the type that it compares as. A date is text, which sorts rightly as it stands. */
export function customValueSql(field: CustomFieldDefinition): Sql {
  const text = customTextSql(field);
  if (field.type !== 'number') return text;
  // PostgreSQL may try the cast on another collection's rows, where the same key can hold text.
  return sql`(case when ${text} ~ ${CASTABLE} then left(${text}, ${LONGEST_CASTABLE})::numeric end)`;
}

/** The definitions of a collection's fields in order, as a JSON array. */
export function customFieldsSql(collectionId: Sql): Sql {
  return sql`(
    select coalesce(json_agg(
      json_build_object('key', key, 'label', label, 'type', type, 'choices', choices)
      order by position, id
    ), '[]')
    from custom_field where collection_id = ${collectionId} and custom_field.deleted_at is null
  )`;
}

import { sql } from 'kysely';
import type { Sql } from '#lib/storage/database/run-sql.ts';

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

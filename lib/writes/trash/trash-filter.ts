import { sql } from 'kysely';
import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { text } from '#lib/basics/parameters/parameters.ts';
import { searchSql } from '#lib/reads/filters/search-sql.ts';
import { allOf, type Sql } from '#lib/storage/database/run-sql.ts';

/** `collection` is a slug, or empty for all collections. */
export const trashFilterSchema = z.object({
  q: text(LIMITS.searchLength),
  collection: text(LIMITS.labelLength),
});

export type TrashFilter = z.output<typeof trashFilterSchema>;

export const WHOLE_TRASH: TrashFilter = { q: '', collection: '' };

/** Leaves out the items of a trashed collection, which can only be restored with it. */
export function trashFilterSql({ q, collection }: TrashFilter): Sql {
  const conditions = [
    sql`item.deleted_at is not null`,
    sql`item.collection_id in (
      select id from collection where deleted_at is null and ${collection} in ('', slug)
    )`,
    searchSql(q, false),
  ];
  return allOf(conditions.filter((condition) => condition !== undefined));
}

import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { idSchema } from '#lib/fields/item/item-id.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';

/**
 * Identifies exactly what was in the trash at one moment. A timestamp could not do that: a change
 * is stamped when its transaction begins, but becomes visible only when it commits.
 */
export const trashContentsSchema = z.object({
  /** The operations that last changed the items. Each commits whole, so they identify the items. */
  operationIds: z.array(idSchema.or(z.literal(0))),
  collections: z.array(z.object({ id: idSchema, fingerprint: z.string() })),
});

export type TrashContents = z.output<typeof trashContentsSchema>;

export interface TrashReview {
  contents: TrashContents;
  /** Includes the items of the trashed collections. */
  itemCount: number;
}

/** The operation that last changed `item`, or 0 if its history has none. */
export const LAST_OPERATION = sql`coalesce(
  (select operation_id from item_change where item_id = item.id and version = item.version), 0
)`;

/** Changes whenever an item of `collection` is added, removed or edited. */
export const COLLECTION_FINGERPRINT = sql<string>`(
  select count(*) || ':' || coalesce(sum(hashtextextended(id || '.' || version, 0)), 0)
  from item where collection_id = collection.id
)`;

/**
 * What emptying the trash would destroy, for the user to agree to. It is a single statement, so that
 * the count and the contents come from the same snapshot.
 */
export function reviewTrash(em: EntityManager): Promise<TrashReview> {
  return runSqlRow(
    em,
    sql<TrashReview>`
      with deleted as (select id from collection where deleted_at is not null and not is_husk),
      trashed as (
        select ${LAST_OPERATION} as operation_id, count(*) as items from item
        where deleted_at is not null and collection_id not in (select id from deleted)
        group by 1
      )
      select json_build_object(
               'operationIds', array(select operation_id from trashed),
               'collections', array(
                 select json_build_object('id', id, 'fingerprint', ${COLLECTION_FINGERPRINT})
                 from deleted as collection
               )
             ) as contents,
             ((select coalesce(sum(items), 0) from trashed) +
              (select count(*) from item where collection_id in (select id from deleted)))::int as "itemCount"`,
  );
}

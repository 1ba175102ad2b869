import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';

const MOST_COVERS = sql.lit(4);
// No index finds a collection's items with pictures, so they are sought in two bounded places.
const NEWEST_ITEMS = sql.lit(300);
const NEWEST_COVERS = sql.lit(2_000);

const COVER_FIELDS = ['id', 'name', 'smallImage'] as const satisfies Projection;

export type CoverItem = DtoOf<typeof COVER_FIELDS>;

/** A few new and unlike items to stand for each collection, by slug. Those with pictures are first. */
export async function findCoverItems(em: EntityManager): Promise<Map<string, CoverItem[]>> {
  const chosen = await runSql(
    em,
    sql<{ slug: string; ids: number[] }>`
      with pictured as materialized (
        select id, collection_id from item_brief where id = any(array(
          select item_id from item_image where position = 0 order by item_id desc limit ${NEWEST_COVERS}
        ))
      )
      select slug, array(
        select id from (
          select distinct on (coalesce(image_id::text, name)) id, image_id
          from item left join item_image on item_id = id and position = 0
          where id = any(array(
            select id from pictured where collection_id = collection.id
            union all
            (select id from item where collection_id = collection.id and deleted_at is null
             order by created_at desc, id desc limit ${NEWEST_ITEMS})
          ))
          order by coalesce(image_id::text, name), id desc
        ) as candidate
        order by image_id is null, id desc
        limit ${MOST_COVERS}
      ) as ids
      from collection where deleted_at is null`,
  );
  const items = await projectItems(
    em,
    chosen.flatMap(({ ids }) => ids),
    COVER_FIELDS,
  );
  return new Map(chosen.map(({ slug, ids }) => [slug, ids.flatMap((id) => items.get(id) ?? [])]));
}

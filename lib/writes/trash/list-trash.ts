import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { DtoOf } from '#lib/fields/item/projections.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { runSqlRow } from '#lib/storage/database/run-sql.ts';
import { type TrashFilter, trashFilterSql, WHOLE_TRASH } from './trash-filter.ts';

const TRASH_PAGE_SIZE = 50;

const TRASH_FIELDS = ['id', 'name', 'reference', 'smallImage', 'collection.name'] as const;

interface CountedCollection {
  slug: string;
  name: string;
  itemCount: number;
}

export interface Trash {
  /** Those that are in the trash themselves. */
  collections: (CountedCollection & { deletedAt: string })[];
  /** Those that items in the trash came from, whatever the filter. */
  origins: CountedCollection[];
  /** One page of the matching items, the last to be trashed first. */
  items: (DtoOf<typeof TRASH_FIELDS> & { deletedAt: string })[];
  itemCount: number;
  hasOlder: boolean;
}

export async function listTrash(
  em: EntityManager,
  page: number,
  filter: TrashFilter = WHOLE_TRASH,
): Promise<Trash> {
  const matching = sql`item where ${trashFilterSql(filter)}`;
  const { entries, ...trash } = await runSqlRow(
    em,
    sql<Omit<Trash, 'items' | 'hasOlder'> & { entries: { id: number; deletedAt: string }[] }>`
      select (select count(*)::int from ${matching}) as "itemCount",
             (select coalesce(json_agg(entry), '[]') from (
                select id, deleted_at as "deletedAt" from ${matching}
                order by deleted_at desc, id
                offset ${page * TRASH_PAGE_SIZE} limit ${TRASH_PAGE_SIZE}
              ) as entry) as entries,
             (select coalesce(json_agg(entry), '[]') from (
                select slug, collection.name, count(*) as "itemCount"
                from item join collection on collection.id = collection_id
                where ${trashFilterSql(WHOLE_TRASH)}
                group by collection.id order by collection.name collate natural_order
              ) as entry) as origins,
             (select coalesce(json_agg(entry), '[]') from (
                select slug, name, deleted_at as "deletedAt",
                       (select count(*) from item where collection_id = collection.id) as "itemCount"
                from collection where deleted_at is not null and not is_husk order by deleted_at desc
              ) as entry) as collections`,
  );
  const loaded = await projectItems(
    em,
    entries.map(({ id }) => id),
    TRASH_FIELDS,
  );
  const items = entries.flatMap(({ id, deletedAt }) => {
    const item = loaded.get(id);
    return item === undefined ? [] : [{ ...item, deletedAt }];
  });
  return { ...trash, items, hasOlder: (page + 1) * TRASH_PAGE_SIZE < trash.itemCount };
}

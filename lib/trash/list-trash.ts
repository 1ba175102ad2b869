import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSqlRow } from '#lib/db/run-sql.ts';
import { projectItems } from '#lib/projections/project-items.ts';
import type { DtoOf } from '#lib/projections/projections.ts';

const TRASH_PAGE_SIZE = 50;

const TRASH_FIELDS = ['id', 'name', 'smallImage', 'collection.name'] as const;

export interface Trash {
  collections: { slug: string; name: string; itemCount: number; deletedAt: string }[];
  /** One page of the items, the last to be trashed first. */
  items: (DtoOf<typeof TRASH_FIELDS> & { deletedAt: string })[];
  itemCount: number;
  hasOlder: boolean;
  /** When the list was read. Emptying the trash spares whatever came later. */
  readAt: string;
}

export async function listTrash(em: EntityManager, page: number): Promise<Trash> {
  const trashed = sql`item join collection on collection.id = collection_id
    where item.deleted_at is not null and collection.deleted_at is null`;
  const { entries, ...trash } = await runSqlRow(
    em,
    sql<Omit<Trash, 'items' | 'hasOlder'> & { entries: { id: number; deletedAt: string }[] }>`
      select to_json(now()) as "readAt",
             (select count(*)::int from ${trashed}) as "itemCount",
             (select coalesce(json_agg(entry), '[]') from (
                select item.id, item.deleted_at as "deletedAt" from ${trashed}
                order by item.deleted_at desc, item.id
                offset ${page * TRASH_PAGE_SIZE} limit ${TRASH_PAGE_SIZE}
              ) as entry) as entries,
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

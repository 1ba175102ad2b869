import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { recordImages, type StoredImage } from '#lib/storage/images/store-image.ts';
import { type ItemWords, itemWords } from '#lib/storage/search-index/item-words.ts';
import { searchRowsSql } from '#lib/storage/search-index/search-rows.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { toColumns } from './item-columns.ts';

export interface NewItem {
  draft: ItemDraft;
  images: { image: StoredImage; fileName: string }[];
  words: ItemWords;
}

/** Does the work that needs no database, which an import can do while a statement is running. */
export function newItem(draft: ItemDraft, images: NewItem['images'] = []): NewItem {
  return { draft, images, words: itemWords(draft) };
}

async function reserveIds(em: EntityManager, count: number): Promise<number[]> {
  const rows = await runSql(
    em,
    sql<{ id: number }>`select nextval('item_id_seq')::int as id from generate_series(1, ${count})`,
  );
  return rows.map(({ id }) => id);
}

async function attachImages(em: EntityManager, ids: number[], items: NewItem[]): Promise<void> {
  const uses = items.flatMap(({ images }, index) =>
    images.map(({ image, fileName }, position) => ({
      id: ids[index],
      position,
      fileName,
      ...image,
    })),
  );
  if (uses.length === 0) return;
  await recordImages(em, uses);
  await runSql(
    em,
    sql`insert into item_image (item_id, position, image_id, file_name)
        select used.id, position, image.id, "fileName"
        from json_to_recordset(${JSON.stringify(uses)})
          as used (id int, position int, hash text, "fileName" text)
        join image using (hash)`,
  );
}

/**
 * Does the quick steps of storing the items, and returns a function that inserts them and gives
 * their ids. An import goes on reading its file while that runs.
 */
export async function prepareInsert(
  operation: Operation,
  collectionId: number,
  items: NewItem[],
): Promise<() => Promise<number[]>> {
  const { em } = operation;
  const values = await toColumns(
    em,
    collectionId,
    items.map(({ draft }) => draft),
  );
  const ids = await reserveIds(em, items.length);
  const rows = values.map((columns, index) => ({ id: ids[index], ...columns }));
  const columns = sql.join(Object.keys(rows[0] ?? { id: 0 }).map((column) => sql.ref(column)));
  const words = items.map((item) => item.words);
  const insert = sql`
    with searchable as (
      insert into item_search (item_id, words, name_words)
      select * from ${searchRowsSql(ids, words)}
    )
    insert into item (collection_id, origin_id, ${columns})
    select ${collectionId}, ${operation.id}, ${columns}
    from json_populate_recordset(null::item, ${JSON.stringify(rows)})`;

  return async () => {
    await runSql(em, insert);
    await attachImages(em, ids, items);
    operation.itemCount += ids.length;
    return ids;
  };
}

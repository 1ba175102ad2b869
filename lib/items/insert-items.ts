import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/db/run-sql.ts';
import { recordImages, type StoredImage } from '#lib/images/store-image.ts';
import { itemWords } from '#lib/search/item-words.ts';
import { ensureTerms } from '#lib/terms/ensure-terms.ts';
import type { ItemDraft } from './item-draft.ts';

export interface NewItem {
  draft: ItemDraft;
  images: { image: StoredImage; fileName: string }[];
  words: string;
}

/** Does the work that needs no database, so that an import can do it while it waits for one. */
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
 * Does the quick steps of storing the items, and returns the slow one, which gives their ids.
 * An import reads on while that runs. Needs a transaction.
 */
export async function prepareInsert(
  em: EntityManager,
  collectionId: number,
  items: NewItem[],
): Promise<() => Promise<number[]>> {
  const drafts = items.map(({ draft }) => draft);
  const countries = drafts.flatMap(({ country }) => country ?? []);
  const countryIds = await ensureTerms(em, 'country', collectionId, countries);
  const topics = drafts.flatMap((draft) => draft.topics);
  const topicIds = await ensureTerms(em, 'topic', collectionId, topics);
  const ids = await reserveIds(em, items.length);

  const rows = drafts.map((draft, index) => ({
    id: ids[index],
    name: draft.name,
    summary: draft.summary,
    description: draft.description,
    reference: draft.reference,
    date_text: draft.dateText,
    year: draft.year,
    year_end: draft.yearEnd,
    country_id: draft.country === null ? null : countryIds.get(draft.country),
    topic_ids: [...new Set(draft.topics.map((topic) => topicIds.get(topic)))],
    price_amount: draft.price?.amount ?? null,
    price_currency: draft.price?.currency ?? null,
    quantity: draft.quantity,
    custom: draft.custom,
  }));
  const columns = sql.join(Object.keys(rows[0] ?? { id: 0 }).map((column) => sql.ref(column)));
  const insert = sql`
    with searchable as (
      insert into item_search (item_id, words)
      select * from unnest(${ids}::int[], ${items.map(({ words }) => words)}::tsvector[])
    )
    insert into item (collection_id, ${columns})
    select ${collectionId}, ${columns}
    from json_populate_recordset(null::item, ${JSON.stringify(rows)})`;

  return async () => {
    await runSql(em, insert);
    await attachImages(em, ids, items);
    return ids;
  };
}

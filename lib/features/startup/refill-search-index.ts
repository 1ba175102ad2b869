import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Item } from '#entities/item.ts';
import { ItemSearch } from '#entities/item-search.ts';
import { formatCount } from '#lib/basics/limits.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { enlargePendingList } from '#lib/storage/search-index/pending-list.ts';
import { reindexItems } from '#lib/storage/search-index/reindex-items.ts';
import { searchableBatches } from '#lib/storage/search-index/searchable-batches.ts';

/** A few seconds' work. A smaller catalogue is indexed without a word. */
const ITEMS_PER_LINE = 20_000;

/** Derives every item's words again, if a migration has emptied the index to ask for that. */
export async function refillSearchIndex(
  em: EntityManager,
  itemsPerLine = ITEMS_PER_LINE,
): Promise<void> {
  if ((await em.count(ItemSearch)) > 0) return;
  const total = await em.count(Item);
  await enlargePendingList(em);
  let [done, nextLine] = [0, 0];
  for await (const ids of searchableBatches(em)) {
    if (total >= itemsPerLine && done >= nextLine) {
      console.error(
        `Updating the search index: ${formatCount(done)} of ${formatCount(total)} items.`,
      );
      nextLine += itemsPerLine;
    }
    await reindexItems(em, ids);
    done += ids.length;
  }
  // Every search would read through the pending list, until a vacuum came to merge it.
  await runSql(em, sql`select gin_clean_pending_list('item_search_words_index')`);
  await runSql(em, sql`analyze item_search`);
}

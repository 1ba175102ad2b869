import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { quoted } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { deriveSearchRows, reindexItems } from '#lib/storage/search-index/reindex-items.ts';
import { searchableBatches } from '#lib/storage/search-index/searchable-batches.ts';
import { TERM_KINDS, termColumns } from '#lib/storage/terms/ensure-terms.ts';
import { lockItems } from '#lib/writes/operations/change-items.ts';
import { type Finding, someOf } from './finding.ts';

async function itemsWithStaleWords(em: EntityManager, ids: number[]): Promise<number[]> {
  // Compared in PostgreSQL, which normalises a `tsvector`.
  const stale = await runSql(
    em,
    sql<{ id: number }>`
      select item_id as id
      from ${await deriveSearchRows(em, ids)} left join item_search as stored using (item_id)
      where (wanted.words, wanted.name_words) is distinct from (stored.words, stored.name_words)
      order by item_id`,
  );
  return stale.map(({ id }) => id);
}

export async function* checkSearch(
  seen: RequestContext,
  live: RequestContext,
): AsyncGenerator<Finding> {
  const batches: number[][] = [];
  for await (const ids of searchableBatches(seen.em)) {
    const stale = await itemsWithStaleWords(seen.em, ids);
    if (stale.length > 0) batches.push(stale);
  }
  const ids = batches.flat();
  if (ids.length === 0) return;
  yield {
    level: 'fault',
    message: `The search words of ${counted(ids.length, 'item')} are stale: ${someOf(ids)}.`,
    async repair() {
      for (const batch of batches) {
        await live.em.transactional(async (em) => {
          await reindexItems(em, await lockItems(em, sql`id = any(${batch})`));
        });
      }
    },
  };
}

/** A country's or topic's key, words and code all follow from its name. */
export async function* checkTerms(
  seen: RequestContext,
  live: RequestContext,
): AsyncGenerator<Finding> {
  for (const kind of TERM_KINDS) {
    const terms = await kysely(seen.em).selectFrom(kind).selectAll().orderBy('id').execute();
    for (const term of terms) {
      const { id, name } = term;
      const wanted = termColumns(kind, name);
      if (isDeepStrictEqual(term, { ...term, ...wanted })) continue;
      yield {
        level: 'fault',
        message: `What is derived from the ${kind} ${quoted(name)} is stale.`,
        async repair() {
          await kysely(live.em)
            .updateTable(kind)
            .set(wanted)
            .where((eb) => eb.and({ id, name }))
            .execute();
        },
      };
    }
  }
}

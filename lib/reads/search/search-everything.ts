import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { singleOr, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import { type DtoOf, LIST_FIELDS, type Projection } from '#lib/fields/item/projections.ts';
import { FILTERS } from '#lib/reads/filters/filters.ts';
import { joinRanks } from '#lib/reads/paging/relevance.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';

export const searchSchema = z.object({
  q: FILTERS.q.parameter,
  limit: singleOr(wholeNumber(1, LIMITS.pageSize), 50),
});

const FOUND_FIELDS = [...LIST_FIELDS, 'reference', 'collection'] as const satisfies Projection;

export type FoundItem = DtoOf<typeof FOUND_FIELDS>;

/** The best matches of every collection outside the trash. A search without words finds nothing. */
export async function searchEverything(
  em: EntityManager,
  { q, limit }: z.output<typeof searchSchema>,
  signal?: AbortSignal,
): Promise<FoundItem[]> {
  if (searchWords(q).length === 0) return [];
  const found = await runSql(
    em,
    sql<{ id: number }>`
      select item.id from item_brief as item ${joinRanks(q)}
      where item.collection_id = any(array(select id from collection where deleted_at is null))
      order by matched.rank, item.name_key, item.id
      limit ${limit}`,
    signal,
  );
  const ids = found.map(({ id }) => id);
  const items = await projectItems(em, ids, FOUND_FIELDS);
  return ids.flatMap((id) => items.get(id) ?? []);
}

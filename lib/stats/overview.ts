import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { LIMITS } from '#lib/config/limits.ts';
import { runSqlRow } from '#lib/db/run-sql.ts';
import { findScope } from '#lib/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/filters/item-filter.ts';
import { itemSource, totalSql } from '#lib/filters/item-source.ts';
import { aggregateItems } from './aggregate-items.ts';
import type { GroupOf } from './stats-result.ts';

const CHECKED_FIELDS = ['image', 'price', 'year', 'country'] as const;

export type CheckedField = (typeof CHECKED_FIELDS)[number];

/** The headline figures of the statistics page. */
export interface Overview {
  total: GroupOf<never, 'count' | 'sum:quantity' | 'min:year' | 'max:year'>;
  /** The most used currency first. Items without a price are not among them. */
  values: GroupOf<'currency', 'count' | 'sum:value'>[];
  /** How many items lack each field. */
  missing: Record<CheckedField, number>;
}

async function countMissing(
  em: EntityManager,
  slug: string,
  filter: ItemFilter,
  signal?: AbortSignal,
): Promise<Overview['missing']> {
  const scope = await findScope(em, slug, filter);
  const counts = CHECKED_FIELDS.map((field) => {
    const having = itemSource({ ...filter, has: [...filter.has, field] }, scope, []);
    return sql`total - ${totalSql(having)} as ${sql.ref(field)}`;
  });
  const total = totalSql(itemSource(filter, scope, []));
  return runSqlRow(
    em,
    sql<
      Overview['missing']
    >`select ${sql.join(counts)} from (select ${total} as total offset 0) as matching`,
    signal,
  );
}

export async function loadOverview(
  em: EntityManager,
  slug: string,
  filter: ItemFilter,
  signal?: AbortSignal,
): Promise<Overview> {
  const byUse = [{ field: 'count', descending: true }];
  const query = { ...filter, sort: byUse, limit: LIMITS.pageSize, offset: 0 };
  const [totals, values, missing] = await Promise.all([
    aggregateItems(
      em,
      slug,
      { ...query, groupBy: [], measure: ['count', 'sum:quantity', 'min:year', 'max:year'] },
      signal,
    ),
    aggregateItems(
      em,
      slug,
      {
        ...query,
        has: [...filter.has, 'price'],
        groupBy: ['currency'],
        measure: ['count', 'sum:value'],
      },
      signal,
    ),
    countMissing(em, slug, filter, signal),
  ]);
  const [total] = totals.groups;
  if (total === undefined) throw new Error('An ungrouped result has no group.');
  return { total, values: values.groups, missing };
}

import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { runSql } from '#lib/db/run-sql.ts';
import type { Reach } from '#lib/filters/filter-reach.ts';
import { findScope } from '#lib/filters/filter-scope.ts';

import type { ItemFilter } from '#lib/filters/item-filter.ts';
import { type ItemSource, itemSource } from '#lib/filters/item-source.ts';
import { isMoney, type Measure } from './measures.ts';

/** The items that statistics are about, and what must be known of them to write the SQL. */
export interface StatsScope {
  sourceOf: (reads: Reach[]) => ItemSource;
  customFields: CustomFieldDefinition[];
  /** Those that the items are priced in, the most used first. Empty unless money is measured. */
  currencies: string[];
}

export async function findStatsScope(
  em: EntityManager,
  slug: string,
  query: ItemFilter & { measure: readonly Measure[] },
  signal?: AbortSignal,
): Promise<StatsScope> {
  const scope = await findScope(em, slug, query);
  const sourceOf = (reads: Reach[]): ItemSource => itemSource(query, scope, reads);
  const { from, where, weight } = sourceOf(['currency']);
  const byUse = sql<{ currency: string }>`
    select price_currency as currency from ${from}
    where ${where} and price_currency is not null
    group by 1
    order by sum(${weight}) desc, 1`;
  const used = query.measure.some(isMoney) ? await runSql(em, byUse, signal) : [];
  return {
    sourceOf,
    customFields: scope.customFields,
    currencies: used.map(({ currency }) => currency),
  };
}

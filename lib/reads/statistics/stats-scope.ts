import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { itemSource, type ItemSource } from '#lib/reads/filters/item-source.ts';
import type { NeededTable } from '#lib/reads/filters/optional-fields.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { isMoney, type Measure } from './measures.ts';

/** The items that statistics are about, and what must be known of them to write the SQL. */
export interface StatsScope {
  sourceOf: (reads: NeededTable[]) => ItemSource;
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
  const sourceOf = (reads: NeededTable[]): ItemSource => itemSource(query, scope, reads);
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

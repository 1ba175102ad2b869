import type { EntityManager } from '@mikro-orm/postgresql';
import { type RawBuilder, sql } from 'kysely';
import { toMoney } from '#lib/basics/money/money.ts';
import { type FilterScope, findScope } from '#lib/reads/filters/filter-scope.ts';
import { conditionsSql } from '#lib/reads/filters/filter-sql.ts';
import { type ItemFilter, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { totalSql } from '#lib/reads/filters/item-source.ts';
import { type Count, sharedPass } from '#lib/reads/filters/shared-pass.ts';
import { allOf, runSqlRow, type Sql } from '#lib/storage/database/run-sql.ts';
import type { GroupOf } from './stats-result.ts';

export type CheckedField = 'image' | 'price' | 'year' | 'country';

/** The headline figures of the statistics page. */
export interface Overview {
  total: GroupOf<never, 'count' | 'sum:quantity' | 'min:year' | 'max:year'>;
  /** The most used currency first. Items without a price are not among them. */
  values: GroupOf<'currency', 'count' | 'sum:value'>[];
  /** How many items lack each field. */
  missing: Record<CheckedField, number>;
}

interface Figures extends Record<CheckedField, number> {
  total: Overview['total'];
  values: { currency: string; count: number; value: string }[];
}

/** One statement, so that a search runs once and every figure sees the same moment. */
function figuresSql(filter: ItemFilter, scope: FilterScope): RawBuilder<Figures> {
  const counts = {
    image: { filter, reads: ['summaryRow'] },
    price: { filter, reads: ['currency'] },
    year: { filter, reads: ['year'] },
    country: { filter, reads: ['country'] },
  } satisfies Record<CheckedField, Count>;
  const { opening, sourceOf } = sharedPass(Object.values(counts), filter, scope);

  function having(field: CheckedField): Sql {
    const source = sourceOf(counts[field]);
    const where = allOf([source.where, conditionsSql({ ...NO_FILTER, has: [field] }, scope)]);
    return sql`${totalSql({ ...source, where })} as ${sql.ref(field)}`;
  }
  const [dated, priced] = [sourceOf(counts.year), sourceOf(counts.price)];
  const total = sql`
    select coalesce(sum(${dated.weight}), 0) as count, sum(${dated.sums.quantity}) as "sumQuantity",
           min(year) as "minYear", max(year) as "maxYear"
    from ${dated.from} where ${dated.where}`;
  const values = sql`
    select price_currency as currency, sum(${priced.weight}) as count,
           sum(${priced.sums.value})::text as value
    from ${priced.from} where ${priced.where} and price_currency is not null
    group by 1 order by 2 desc, 1`;
  return sql`${opening}
    select (select to_json(total) from (${total}) as total) as total,
           (select coalesce(json_agg(priced), '[]') from (${values}) as priced) as values,
           ${sql.join((Object.keys(counts) as CheckedField[]).map(having))}`;
}

export async function loadOverview(
  em: EntityManager,
  slug: string,
  filter: ItemFilter,
  signal?: AbortSignal,
): Promise<Overview> {
  const statement = figuresSql(filter, await findScope(em, slug, filter));
  const { total, values, ...having } = await runSqlRow(em, statement, signal);
  const missing = Object.entries(having).map(([field, count]) => [field, total.count - count]);
  return {
    total,
    values: values.map(({ currency, count, value }) => ({
      currency,
      count,
      sumValue: { [currency]: toMoney(value, currency).amount },
    })),
    missing: Object.fromEntries(missing) as Overview['missing'],
  };
}

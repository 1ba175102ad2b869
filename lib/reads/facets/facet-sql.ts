import { sql } from 'kysely';
import { textSortKey } from '#entities/item.ts';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import { type ItemFilter, withMissing, withoutValues } from '#lib/reads/filters/item-filter.ts';
import type { ItemSource } from '#lib/reads/filters/item-source.ts';
import type { Count } from '#lib/reads/filters/shared-pass.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import type { FacetQuery } from './facet-query.ts';
import { termMatches } from './suggest-terms.ts';

export interface FacetSql extends Count {
  rows: (source: ItemSource) => Sql;
}

/**
 * The filter without its condition on the field, so that the field's other values are counted too.
 */
function ignoring(filter: ItemFilter, field: 'country' | 'year' | 'topic'): ItemFilter {
  return withMissing(withoutValues(filter, field), field, false);
}

/** Gives the counted terms their names, and keeps the commonest, the chosen ones and "not set". */
function topTerms(kind: TermKind, counts: Sql, chosenIds: number[], query: FacetQuery): Sql {
  const byCount = sql.raw(`count desc, ${textSortKey('value')}`);
  const kept = sql`(id is null or id = any(${chosenIds}))`;
  // Without a search, only the terms that can make the list need their names looked up.
  const least = query.facetSearch
    ? sql`0`
    : sql`coalesce((select count from counted where not ${kept}
                    order by count desc offset ${query.facetLimit} limit 1), 0)`;
  const named = sql`
    select term.name as value, count, ${sql.raw(kind === 'country' ? 'term.code' : 'null')} as code,
           ${kept} as kept
    from counted left join ${sql.table(kind)} as term using (id)
    where (count >= ${least} or ${kept}) and ${termMatches(query.facetSearch)}`;
  return sql`
    with counted as (${counts}), named as (${named})
    select value, count, code from (
      (select * from named where not kept order by ${byCount} limit ${query.facetLimit})
      union all
      (select * from named where kept)
    ) as listed
    order by value is null, ${byCount}`;
}

export function countryCounts(query: FacetQuery, { termIds }: FilterScope): FacetSql {
  return {
    filter: ignoring(query, 'country'),
    reads: ['country'],
    rows({ from, where, weight }) {
      const counts = sql`
        select country_id as id, sum(${weight}) as count from ${from} where ${where} group by 1`;
      return topTerms('country', counts, termIds.country ?? [], query);
    },
  };
}

export function topicCounts(query: FacetQuery, { termIds }: FilterScope): FacetSql {
  return {
    filter: query.topicMatch === 'any' ? ignoring(query, 'topic') : query,
    reads: ['topic'],
    rows({ from, where, weight, eachTopicId }) {
      const counts = sql`
        select id, sum(weight) as count
        from (select ${eachTopicId} as id, ${weight} as weight from ${from} where ${where}) as link
        group by 1`;
      return topTerms('topic', counts, termIds.topic ?? [], query);
    },
  };
}

/** Counts items by the years that a year filter would find them under. */
export function yearSpans(query: FacetQuery): FacetSql {
  const overlaps = query.yearMatch === 'overlap';
  const end = overlaps ? sql`coalesce(year_end, year)` : sql`year`;
  return {
    filter: ignoring(query, 'year'),
    reads: [overlaps ? 'summaryRow' : 'year'],
    rows: ({ from, where, weight }) => sql`
      select year as "from", ${end} as "to", sum(${weight}) as count from ${from}
      where ${where}
      group by 1, 2
      order by 1`,
  };
}

export function currencyCounts(query: FacetQuery): FacetSql {
  return {
    // A price range still applies to each currency, but choosing "not set" adds to the range.
    filter: withMissing({ ...query, currency: [] }, 'price', query.price.length > 0),
    reads: ['currency'],
    rows: ({ from, where, weight }) => sql`
      select price_currency as value, sum(${weight}) as count from ${from}
      where ${where}
      group by 1
      order by price_currency is null, 2 desc, 1`,
  };
}

/** The count of each value of a number, from which the bars of a histogram are made. */
function numberCounts(filter: ItemFilter, column: Sql): FacetSql {
  return {
    filter,
    reads: ['summaryRow'],
    rows: ({ from, where }) => sql`
      select trim_scale(${column})::text as value, count(*) from ${from}
      where ${where} and ${column} is not null
      group by ${column}`,
  };
}

/** "Not set" is among the currencies. */
export function amountCounts(query: FacetQuery): FacetSql {
  return numberCounts(withMissing({ ...query, price: [] }, 'price', false), sql`price_amount`);
}

export function quantityCounts(query: FacetQuery): FacetSql {
  return numberCounts({ ...query, quantity: [] }, sql`quantity`);
}

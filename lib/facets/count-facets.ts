import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSqlRow, type Sql } from '#lib/db/run-sql.ts';
import { findScope } from '#lib/filters/filter-scope.ts';
import { filterSql } from '#lib/filters/filter-sql.ts';
import type { FacetCount, FacetName, FacetQuery, FacetResult, Facets } from './facet-query.ts';
import { countryCountsSql, currencyCountsSql, topicCountsSql, yearSpansSql } from './facet-sql.ts';
import { countByPeriod, countByYear, type YearSpan } from './year-counts.ts';

interface Counts {
  total: number;
  countries: (FacetCount & { code: string | null })[];
  spans: YearSpan[];
  topics: FacetCount[];
  currencies: FacetCount[];
}

function valuesAndCounts(rows: FacetCount[]): FacetCount[] {
  return rows.map(({ value, count }) => ({ value, count }));
}

const READ_FACET: { [Name in FacetName]: (counts: Counts) => Facets[Name] } = {
  country: ({ countries }) => valuesAndCounts(countries),
  year: ({ spans }) => countByYear(spans),
  period: ({ spans }) => countByPeriod(spans),
  topic: ({ topics }) => valuesAndCounts(topics),
  currency: ({ currencies }) => currencies,
};

/** Counts in one statement, so that the total and every facet see the same moment. */
export async function countFacets(
  em: EntityManager,
  slug: string,
  query: FacetQuery,
  signal?: AbortSignal,
): Promise<FacetResult> {
  const scope = await findScope(em, slug, query);
  const rowsFor = (names: FacetName[], rows: typeof countryCountsSql): Sql =>
    names.some((name) => query.facets.includes(name))
      ? sql`(select coalesce(json_agg(facet), '[]') from (${rows(query, scope)}) as facet)`
      : sql`'[]'::json`;

  const counts = await runSqlRow(
    em,
    sql<Counts>`
      select (select count(*)::int from item where ${filterSql(query, scope)}) as total,
             ${rowsFor(['country'], countryCountsSql)} as countries,
             ${rowsFor(['year', 'period'], yearSpansSql)} as spans,
             ${rowsFor(['topic'], topicCountsSql)} as topics,
             ${rowsFor(['currency'], currencyCountsSql)} as currencies`,
    signal,
  );
  const coded = counts.countries.flatMap(({ value, code }) =>
    value && code ? [[value, code]] : [],
  );
  return {
    total: counts.total,
    facets: Object.fromEntries(query.facets.map((name) => [name, READ_FACET[name](counts)])),
    countryCodes: Object.fromEntries(coded) as Record<string, string>,
  };
}

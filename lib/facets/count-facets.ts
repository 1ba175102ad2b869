import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { customKey, type CustomPath, isCustomPath } from '#lib/custom/custom-path.ts';
import { runSqlRow, type Sql } from '#lib/db/run-sql.ts';
import { findScope } from '#lib/filters/filter-scope.ts';
import { totalSql } from '#lib/filters/item-source.ts';
import { customCountsSql } from './custom-counts-sql.ts';
import type { FacetCount, FacetName, FacetQuery, FacetResult, Facets } from './facet-query.ts';
import { facetSources } from './facet-sources.ts';
import { countryCountsSql, currencyCountsSql, topicCountsSql, yearSpansSql } from './facet-sql.ts';
import { countByPeriod, countByYear, type YearSpan } from './year-counts.ts';

interface Counts {
  total: number;
  countries: (FacetCount & { code: string | null })[];
  spans: YearSpan[];
  topics: FacetCount[];
  currencies: FacetCount[];
  custom: (Facets[CustomPath][number] & { key: string })[];
}

function asJson(rows: Sql): Sql {
  return sql`(select coalesce(json_agg(facet), '[]') from (${rows}) as facet)`;
}

function valuesAndCounts<Value>(rows: FacetCount<Value>[]): FacetCount<Value>[] {
  return rows.map(({ value, count }) => ({ value, count }));
}

const READ_FACET: { [Name in Exclude<FacetName, CustomPath>]: (counts: Counts) => Facets[Name] } = {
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
  const sources = facetSources(query.q, await findScope(em, slug, query));
  const rowsFor = (names: FacetName[], rows: typeof countryCountsSql): Sql =>
    names.some((name) => query.facets.includes(name))
      ? asJson(rows(query, sources))
      : sql`'[]'::json`;
  const paths = [...new Set(query.facets.filter(isCustomPath))];

  const select = sql`
    select ${totalSql(sources.sourceOf(query, []))} as total,
           ${rowsFor(['country'], countryCountsSql)} as countries,
           ${rowsFor(['year', 'period'], yearSpansSql)} as spans,
           ${rowsFor(['topic'], topicCountsSql)} as topics,
           ${rowsFor(['currency'], currencyCountsSql)} as currencies,
           ${rowsFor(paths, () => customCountsSql(paths, query, sources))} as custom`;

  const counts = await runSqlRow(em, sql<Counts>`${sources.withSql()} ${select}`, signal);
  const readFacet = (name: FacetName): unknown =>
    isCustomPath(name)
      ? valuesAndCounts(counts.custom.filter(({ key }) => key === customKey(name)))
      : READ_FACET[name](counts);
  const coded = counts.countries.flatMap(({ value, code }) =>
    value && code ? [[value, code]] : [],
  );
  return {
    total: counts.total,
    facets: Object.fromEntries(
      query.facets.map((name) => [name, readFacet(name)]),
    ) as Partial<Facets>,
    countryCodes: Object.fromEntries(coded) as Record<string, string>,
  };
}

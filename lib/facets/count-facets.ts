import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { type CustomPath, isCustomPath } from '#lib/custom/custom-path.ts';
import { runSqlRow, type Sql } from '#lib/db/run-sql.ts';
import { findScope } from '#lib/filters/filter-scope.ts';
import { filterSql } from '#lib/filters/filter-sql.ts';
import type { FacetCount, FacetName, FacetQuery, FacetResult, Facets } from './facet-query.ts';
import {
  countryCountsSql,
  currencyCountsSql,
  customCountsSql,
  topicCountsSql,
  yearSpansSql,
} from './facet-sql.ts';
import { countByPeriod, countByYear, type YearSpan } from './year-counts.ts';

interface Counts {
  total: number;
  countries: (FacetCount & { code: string | null })[];
  spans: YearSpan[];
  topics: FacetCount[];
  currencies: FacetCount[];
  /** In the order that they were asked for. */
  custom: Facets[CustomPath][];
}

function asJson(rows: Sql): Sql {
  return sql`(select coalesce(json_agg(facet), '[]') from (${rows}) as facet)`;
}

function valuesAndCounts(rows: FacetCount[]): FacetCount[] {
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
  const scope = await findScope(em, slug, query);
  const rowsFor = (names: FacetName[], rows: typeof countryCountsSql): Sql =>
    names.some((name) => query.facets.includes(name))
      ? asJson(rows(query, scope))
      : sql`'[]'::json`;
  const paths = query.facets.filter(isCustomPath);
  const custom = paths.map((path) => asJson(customCountsSql(path, query, scope)));

  const counts = await runSqlRow(
    em,
    sql<Counts>`
      select (select count(*)::int from item where ${filterSql(query, scope)}) as total,
             ${rowsFor(['country'], countryCountsSql)} as countries,
             ${rowsFor(['year', 'period'], yearSpansSql)} as spans,
             ${rowsFor(['topic'], topicCountsSql)} as topics,
             ${rowsFor(['currency'], currencyCountsSql)} as currencies,
             to_json(array[${sql.join(custom)}]::json[]) as custom`,
    signal,
  );
  const readFacet = (name: FacetName): unknown =>
    isCustomPath(name) ? counts.custom[paths.indexOf(name)] : READ_FACET[name](counts);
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

import type { EntityManager } from '@mikro-orm/postgresql';
import { type RawBuilder, sql } from 'kysely';
import { customKey, type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { type FilterScope, findScope } from '#lib/reads/filters/filter-scope.ts';
import { totalSql } from '#lib/reads/filters/item-source.ts';
import { sharedPass } from '#lib/reads/filters/shared-pass.ts';
import { runSqlRow, type Sql } from '#lib/storage/database/run-sql.ts';
import { customCountsSql } from './custom-counts-sql.ts';
import type { FacetCount, FacetName, FacetQuery, FacetResult, Facets } from './facet-query.ts';
import { countryCounts, currencyCounts, topicCounts, yearSpans } from './facet-sql.ts';
import { countByPeriod, countByYear, type YearSpan } from './year-counts.ts';

interface Counts {
  total: number;
  countries: (FacetCount & { code: string | null })[];
  spans: YearSpan[];
  topics: FacetCount[];
  currencies: FacetCount[];
  custom: (Facets[CustomPath][number] & { key: string })[];
}

/** An empty list for a facet that was not asked for. */
function jsonColumn(name: string, rows: Sql | false): Sql {
  const list = rows ? sql`(select json_agg(facet) from (${rows}) as facet)` : sql`null`;
  return sql`coalesce(${list}, '[]'::json) as ${sql.ref(name)}`;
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

/** One statement, so that the total and every facet see the same moment. */
function countsSql(query: FacetQuery, scope: FilterScope): RawBuilder<Counts> {
  const asks = (...names: FacetName[]): boolean =>
    names.some((name) => query.facets.includes(name));
  const facets = Object.entries({
    countries: asks('country') && countryCounts(query, scope),
    spans: asks('year', 'period') && yearSpans(query),
    topics: asks('topic') && topicCounts(query, scope),
    currencies: asks('currency') && currencyCounts(query),
  });
  const total = { filter: query, reads: [] };
  const asked = facets.flatMap(([, facet]) => facet || []);
  const { opening, sourceOf } = sharedPass([total, ...asked], query, scope);
  const paths = [...new Set(query.facets.filter(isCustomPath))];

  const columns = facets.map(([name, facet]) =>
    jsonColumn(name, facet && facet.rows(sourceOf(facet))),
  );
  const custom = jsonColumn('custom', paths.length > 0 && customCountsSql(paths, query, scope));
  return sql`${opening} select ${totalSql(sourceOf(total))} as total, ${sql.join([...columns, custom])}`;
}

export async function countFacets(
  em: EntityManager,
  slug: string,
  query: FacetQuery,
  signal?: AbortSignal,
): Promise<FacetResult> {
  const counts = await runSqlRow(em, countsSql(query, await findScope(em, slug, query)), signal);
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

import type { EntityManager } from '@mikro-orm/postgresql';
import { type RawBuilder, sql } from 'kysely';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
import { type FilterScope, findScope } from '#lib/reads/filters/filter-scope.ts';
import { totalSql } from '#lib/reads/filters/item-source.ts';
import { sharedPass } from '#lib/reads/filters/shared-pass.ts';
import { runSqlRow, type Sql } from '#lib/storage/database/run-sql.ts';
import { customCountsSql } from './custom-counts-sql.ts';
import { customFacetSql, readCustomFacet } from './custom-facet-sql.ts';
import type { FacetCount, FacetName, FacetQuery, FacetResult, Facets } from './facet-query.ts';
import {
  amountCounts,
  countryCounts,
  currencyCounts,
  quantityCounts,
  topicCounts,
  yearSpans,
} from './facet-sql.ts';
import { countBars } from './histogram/count-bars.ts';
import { countByPeriod, countByYear, type YearSpan } from './year-counts.ts';

interface Counts {
  total: number;
  countries: (FacetCount & { code: string | null })[];
  spans: YearSpan[];
  topics: FacetCount[];
  currencies: FacetCount[];
  amounts: FacetCount[];
  quantities: FacetCount[];
  /** By the field's place among those that were asked for. */
  [custom: `custom_${number}`]: FacetCount[];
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
  price: ({ amounts }) => countBars(amounts, 'number'),
  quantity: ({ quantities }) => countBars(quantities, 'number'),
};

/** One statement, so that the total and every facet see the same moment. */
function countsSql(query: FacetQuery, paths: CustomPath[], scope: FilterScope): RawBuilder<Counts> {
  const asks = (...names: FacetName[]): boolean =>
    names.some((name) => query.facets.includes(name));
  const facets = Object.entries({
    countries: asks('country') && countryCounts(query, scope),
    spans: asks('year', 'period') && yearSpans(query),
    topics: asks('topic') && topicCounts(query, scope),
    currencies: asks('currency') && currencyCounts(query),
    amounts: asks('price') && amountCounts(query),
    quantities: asks('quantity') && quantityCounts(query),
  });
  const asked = facets.flatMap(([, facet]) => facet || []);
  const total = { filter: query, reads: [] };
  // The pass over whole items gives the total as well.
  const { opening, sourceOf } = sharedPass(
    paths.length > 0 ? asked : [total, ...asked],
    query,
    scope,
  );
  const columns = facets.map(([name, facet]) =>
    jsonColumn(name, facet && facet.rows(sourceOf(facet))),
  );
  if (paths.length === 0) {
    return sql`${opening} select ${totalSql(sourceOf(total))} as total, ${sql.join(columns)}`;
  }

  const rowsOf = (place: number): Sql => sql`custom_count where facet = ${sql.lit(place)}`;
  const custom = paths.map((path, place) =>
    jsonColumn(
      `custom_${place}`,
      customFacetSql(getScalarField(path, scope.customFields), rowsOf(place), query),
    ),
  );
  return sql`${opening} select * from (
    with custom_count as (${customCountsSql(paths, query, scope)})
    select coalesce((select count from ${rowsOf(paths.length)}), 0) as total,
           ${sql.join([...columns, ...custom])}
  ) as counts`;
}

export async function countFacets(
  em: EntityManager,
  slug: string,
  query: FacetQuery,
  signal?: AbortSignal,
): Promise<FacetResult> {
  const scope = await findScope(em, slug, query);
  const paths = [...new Set(query.facets.filter(isCustomPath))];
  const counts = await runSqlRow(em, countsSql(query, paths, scope), signal);
  const readFacet = (name: FacetName): unknown =>
    isCustomPath(name)
      ? readCustomFacet(
          getScalarField(name, scope.customFields),
          counts[`custom_${paths.indexOf(name)}`] ?? [],
        )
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

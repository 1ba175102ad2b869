import { sql } from 'kysely';
import { textSortKey } from '#entities/item.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ScalarField } from '#lib/fields/item/find-field.ts';
import { customTexts } from '#lib/reads/filters/item-filter.ts';
import { containsSql } from '#lib/storage/columns/contains-sql.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { FacetCount, FacetQuery, Facets } from './facet-query.ts';
import { countBars, countMoneyBars } from './histogram/count-bars.ts';

/** Keeps the commonest values that match the search, the chosen ones and "not set". */
function topValues({ name, type }: ScalarField, counts: Sql, query: FacetQuery): Sql {
  const { facetSearch, facetLimit } = query;
  const chosen = (isCustomPath(name) ? customTexts(query, name) : []).flatMap(
    (text) => type.filter.schema.safeParse(text).data ?? [],
  );
  const isSearching = facetSearch.trim() !== '';
  const matches = isSearching ? containsSql(sql`value`, [facetSearch.trim()]) : sql`true`;
  const isShort =
    type.filter.by === 'text' ? sql`octet_length(value) <= ${LIMITS.listedTextBytes}` : sql`true`;
  // Choices that tie have always been in the database's own order.
  const byCount = sql.raw(`count desc, ${type.hasChoices ? 'value' : textSortKey('value')}`);
  return sql`
    with own as (${counts})
    select value, count from (
      (select * from own where value <> all(${chosen}) and value is not null and ${isShort} and ${matches}
       order by ${byCount} limit ${facetLimit})
      union all
      (select * from own where value = any(${chosen}) or value is null and ${!isSearching})
    ) as listed
    order by value is null, ${byCount}`;
}

/** A field's `value` and `count`, from the rows of `customCountsSql` that are its own. */
export function customFacetSql(field: ScalarField, own: Sql, query: FacetQuery): Sql {
  const counts =
    field.type.structure === 'list'
      ? sql`select value, sum(count) as count
            from (select jsonb_array_elements_text(list) as value, count
                  from ${own}) as listed
            group by 1`
      : sql`select text as value, count from ${own}`;
  return field.type.filter.by === 'range' ? counts : topValues(field, counts, query);
}

export function readCustomFacet({ type }: ScalarField, counts: FacetCount[]): Facets[CustomPath] {
  if (type.structure === 'money') return countMoneyBars(counts);
  if (type.filter.by === 'range') return countBars(counts, type.filter.scale);
  return counts.map(({ value, count }) => ({
    value: type.values?.find((each) => String(each) === value) ?? value,
    count,
  }));
}

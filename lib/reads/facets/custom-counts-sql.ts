import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { type CustomPath, getCustomField } from '#lib/fields/custom/custom-path.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import {
  customTexts,
  type ItemFilter,
  withCustom,
  withMissing,
} from '#lib/reads/filters/item-filter.ts';
import { itemSource } from '#lib/reads/filters/item-source.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';

function facetKey(path: CustomPath, scope: FilterScope): string {
  const { key, type } = getCustomField(scope.customFields, path);
  if (CUSTOM_TYPES[type].filter.by === 'list') return key;
  throw new Problem(
    'malformed',
    `The parameter "facets" takes choice and yes/no fields, and ${path} is ${type}.`,
  );
}

/** One pass counts each combination of the fields' values. There are few, and they are then added up. */
function countValues(paths: CustomPath[], filter: ItemFilter, scope: FilterScope): Sql {
  const { from, where } = itemSource(filter, scope, ['item']);
  const keys = paths.map((path) => facetKey(path, scope));
  const values = sql.join(keys.map((key) => sql`item.custom -> ${key}::text`));
  return sql`
    select key, value, sum(count) as count
    from (select array[${values}] as chosen, count(*) from ${from} where ${where} group by 1) as combination,
         unnest(${keys}::text[], chosen) as part (key, whole)
    left join lateral jsonb_path_query(whole, 'lax $[*]') as value on true
    group by 1, 2`;
}

/** Rows of a field's key, a value and its count. Each field ignores its own part of the filter. */
export function customCountsSql(paths: CustomPath[], filter: ItemFilter, scope: FilterScope): Sql {
  const chosen = paths.filter(
    (path) => customTexts(filter, path).length > 0 || filter.missing.includes(path),
  );
  const others = paths.filter((path) => !chosen.includes(path));
  const counts = [
    ...chosen.map((path) =>
      countValues([path], withMissing(withCustom(filter, path, []), path, false), scope),
    ),
    ...(others.length === 0 ? [] : [countValues(others, filter, scope)]),
  ];
  return sql`
    select * from (${sql.join(counts, sql` union all `)}) as counted
    order by value is null, count desc, value`;
}

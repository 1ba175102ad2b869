import { sql } from 'kysely';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField, type ScalarField } from '#lib/fields/item/find-field.ts';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import { conditionsSql } from '#lib/reads/filters/filter-sql.ts';
import {
  isFilteredBy,
  type ItemFilter,
  keepingCustom,
  NO_FILTER,
  withoutCustom,
} from '#lib/reads/filters/item-filter.ts';
import { itemSource } from '#lib/reads/filters/item-source.ts';
import { jsonSql, scalarTextSql } from '#lib/storage/columns/scalar-sql.ts';
import { allOf, type Sql } from '#lib/storage/database/run-sql.ts';

/** What the items are grouped by. It is never null, which stands for an item that is not counted. */
interface Key {
  column: 'text' | 'list';
  value: Sql;
}

/** A list stays whole, to be taken apart once for each group. No stored text is empty. */
function keyOf(field: ScalarField): Key {
  return field.type.structure === 'list'
    ? { column: 'list', value: sql`coalesce(${jsonSql(field)}, '[null]')` }
    : { column: 'text', value: sql`coalesce(${scalarTextSql(field)}, '')` };
}

/** Whether an item passes the choices that the field's own facet offers. */
function ownTestSql(path: CustomPath, filter: ItemFilter, scope: FilterScope): Sql {
  const { custom, contains, missing } = keepingCustom(filter, (other) => other === path);
  return conditionsSql(
    { ...NO_FILTER, custom, contains, missing: missing.filter(isCustomPath) },
    scope,
  );
}

/**
 * One pass over the items gives `facet`, `text` or `list`, and `count`. A facet is a field's place
 * among the paths, and the place after the last has the total.
 *
 * A field's counts ignore its own filter. So each of those filters is tested once, and an item is
 * counted under a field if it passes those of the other fields.
 */
export function customCountsSql(paths: CustomPath[], filter: ItemFilter, scope: FilterScope): Sql {
  const chosen = paths.filter((path) => isFilteredBy(filter, path));
  const { from, where } = itemSource(chosen.reduce(withoutCustom, filter), scope, ['item']);
  const passes = (path: CustomPath): Sql => sql.ref(`passes_${chosen.indexOf(path)}`);
  const tests = chosen.map((path) => sql`${ownTestSql(path, filter, scope)} as ${passes(path)}`);

  const total: Key = { column: 'text', value: sql`''` };
  const keys = [...paths.map((path) => keyOf(getScalarField(path, scope.customFields))), total].map(
    ({ column, value }, place) => {
      const name = sql.ref(`key_${place}`);
      const isCounted = allOf(chosen.filter((other) => other !== paths[place]).map(passes));
      return {
        column,
        name,
        selected: sql`case when ${isCounted} then ${value} end as ${name}`,
        facet: sql`case when ${name} is not null then ${sql.lit(place)} end`,
      };
    },
  );
  const namesIn = (column: Key['column']): Sql[] =>
    keys.filter((key) => key.column === column).map(({ name }) => name);

  // The inner `offset 0` keeps a test from being repeated for each field. The outer one hides the
  // keys' statistics, by which the planner might sort the items once a field instead of hashing.
  return sql`
    select coalesce(${sql.join(keys.map(({ facet }) => facet))}) as facet,
           nullif(coalesce(${sql.join(namesIn('text'))}), '') as text,
           coalesce(${sql.join([...namesIn('list'), sql`null`])}) as list,
           count(*)::int
    from (
      select ${sql.join(keys.map(({ selected }) => selected))}
      from (select ${sql.join([sql`item.custom`, ...tests])} from ${from} where ${where} offset 0) as item
      offset 0
    ) as keyed
    group by grouping sets (${sql.join(keys.map(({ name }) => name))})`;
}

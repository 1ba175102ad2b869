import { sql } from 'kysely';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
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
import { groupedTextSql } from '#lib/storage/columns/scalar-sql.ts';
import { allOf, type Sql } from '#lib/storage/database/run-sql.ts';

/**
 * One pass over the items gives `facet`, `text` and `count`. A facet is a field's place among the
 * paths, and the place after the last has the total. A text is null for "not set".
 *
 * A field's counts ignore its own filter. So each of those filters is tested once, and an item is
 * counted under a field if it passes those of the other fields.
 */
export function customCountsSql(paths: CustomPath[], filter: ItemFilter, scope: FilterScope): Sql {
  const chosen = paths.filter((path) => isFilteredBy(filter, path));
  const { from, where } = itemSource(chosen.reduce(withoutCustom, filter), scope, ['item']);
  const passes = (path: CustomPath): Sql => sql.ref(`passes_${chosen.indexOf(path)}`);
  const { custom, contains, missing } = filter;
  const choices = { ...NO_FILTER, custom, contains, missing: missing.filter(isCustomPath) };
  const tests = chosen.map((path) => {
    const own = keepingCustom(choices, (other) => other === path);
    return sql`, ${conditionsSql(own, scope)} as ${passes(path)}`;
  });

  // No stored text is empty, which leaves null to stand for an item that is not counted.
  const ifPassing = (tested: CustomPath[], text: Sql): Sql =>
    sql`case when ${allOf(tested.map(passes))} then coalesce(${text}, '') end`;
  const texts = paths.map((path) =>
    ifPassing(
      chosen.filter((other) => other !== path),
      groupedTextSql(getScalarField(path, scope.customFields)),
    ),
  );
  const columns = [...texts, ifPassing(chosen, sql`null`)].map((text, facet) => {
    const name = sql.ref(`text_${facet}`);
    return {
      name,
      selected: sql`${text} as ${name}`,
      facet: sql`when ${name} is not null then ${sql.lit(facet)}`,
    };
  });
  const names = sql.join(columns.map(({ name }) => name));

  // The inner `offset 0` keeps a test from being repeated for each field. The outer one hides the
  // number of items, for which the planner would sort them once a field instead of hashing.
  return sql`
    select case ${sql.join(
      columns.map(({ facet }) => facet),
      sql` `,
    )} end as facet,
           nullif(coalesce(${names}), '') as text, count(*)::int
    from (
      select ${sql.join(columns.map(({ selected }) => selected))}
      from (select item.custom ${sql.join(tests, sql``)} from ${from} where ${where} offset 0) as item
      offset 0
    ) as texts
    group by grouping sets (${names})`;
}

import { sql } from 'kysely';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import { choosesValues, type ItemFilter } from '#lib/reads/filters/item-filter.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { sortKey, textSortSql } from './sort-keys.ts';
import type { SortStep } from './sort.ts';

/**
 * What a filter on the sorted field itself means for the sort key. It changes no result. But the
 * planner cannot work it out, and would pass over every item before France to reach the first of it.
 */
export function impliedRange({ field }: SortStep, filter: ItemFilter, scope: FilterScope): Sql[] {
  const key = sortKey(field, scope.customFields).value;
  const isBlankWanted = filter.missing.some((missing) => missing === field);
  const hasValues = choosesValues(filter, field);

  if (field === 'country' && hasValues && !isBlankWanted) {
    const names = sql`select ${textSortSql(sql`name`)} from country where id = any(${scope.termIds.country})`;
    return [sql`${key} = any(array(${names}))`];
  }
  return isBlankWanted && !hasValues && !isCustomPath(field) ? [sql`${key} is null`] : [];
}

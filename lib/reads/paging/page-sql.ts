import { type RawBuilder, sql } from 'kysely';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { allOf, type Sql } from '#lib/storage/database/run-sql.ts';
import type { Position } from './cursor.ts';
import { impliedRange } from './implied-range.ts';
import { blanksLast, type OrderKey, type IndexRange, indexRangesOf } from './index-ranges.ts';
import { sortableItems, sortKey } from './sort-keys.ts';
import type { Sort } from './sort.ts';

export interface PageRequest {
  filter: ItemFilter;
  scope: FilterScope;
  sort: Sort;
  after: Position | undefined;
  offset: number;
  limit: number;
}

type ReadRange = (range: IndexRange) => Sql;

/**
 * Reads a descending range. Ties must still be in ascending order, which means sorting them, and a
 * million items can share one date. So this finds the value at which the page ends, and reads only
 * the first rows that have that value.
 */
function readBackwards(read: ReadRange, { conditions, order }: IndexRange, first: OrderKey): Sql {
  const edge = sql`(select min(${first.alias}) from head)`;
  return sql`(
    with head as ${read({ conditions, order: order.slice(0, 1) })}
    select * from head where ${first.alias} > ${edge}
    union all
    ${read({ conditions: [sql`${first.value} = ${edge}`], order: order.slice(1) })}
  )`;
}

/** Finds which items are on a page, reading nothing but their sort keys. */
export function pageSql(page: PageRequest): RawBuilder<{ position: Position }> {
  const { filter, scope, offset, limit } = page;
  const steps: Sort = [...page.sort, { field: 'id', descending: false }];
  const keys = steps.map(({ field, descending }, index) => ({
    ...sortKey(field, scope.customFields),
    descending,
    alias: sql.ref(`key${index}`),
  }));
  const { from, where } = sortableItems(filter, scope, keys);
  const implied = page.sort.slice(0, 1).flatMap((step) => impliedRange(step, filter, scope));
  const read: ReadRange = ({ conditions, order }) => sql`(
    select ${sql.join(keys.map(({ value, alias }) => sql`${value} as ${alias}`))}
    from ${from}
    where ${allOf([where, ...implied, ...conditions])}
    order by ${sql.join(order)}
    limit ${offset + limit}
  )`;
  const ranges = indexRangesOf(keys, page.after).map((range) =>
    range.backwards && offset === 0 ? readBackwards(read, range, range.backwards) : read(range),
  );
  const order = sql.join(keys.map(blanksLast));
  return sql`
    select json_build_array(${sql.join(keys.map(({ alias }) => sql`${alias}::text`))}) as position
    from (
      select * from (${sql.join(ranges, sql` union all `)}) as candidate
      order by ${order} offset ${offset} limit ${limit}
    ) as page
    order by ${order}`;
}

import { type RawBuilder, sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { allOf, type Sql } from '#lib/db/run-sql.ts';
import type { Position } from './cursor.ts';
import { SORTABLE_ITEMS, type SortKey, sortKey } from './sort-keys.ts';
import type { Sort } from './sort.ts';

interface Key extends SortKey {
  descending: boolean;
  alias: Sql;
}

/** A stretch of the sorted rows that one index range can deliver in order. */
interface Stretch {
  conditions: Sql[];
  order: Sql[];
}

function blanksLast({ alias, descending }: Key): Sql {
  return descending ? sql`${alias} desc nulls last` : alias;
}

/**
 * The rows after a position, or all of them, as stretches. "After" as one condition is an OR that
 * no index can serve, and neither can "descending with blanks last"; each stretch alone is simple.
 */
function stretchesAfter(keys: Key[], position: Position | undefined): Stretch[] {
  const [key, ...laterKeys] = keys;
  if (key === undefined) return [];
  const laterOrder = laterKeys.map(blanksLast);
  const [value, ...laterValues] = position ?? [];
  const isBlank = sql`${key.value} is null`;

  const tied = (position === undefined ? [] : stretchesAfter(laterKeys, laterValues)).map(
    ({ conditions, order }) => ({
      conditions: [value === null ? isBlank : sql`${key.value} = ${value}`, ...conditions],
      order: [key.alias, ...order],
    }),
  );
  if (value === null) return tied;

  const beyond = sql`${key.value} ${sql.raw(key.descending ? '<' : '>')} ${value}`;
  const filled = {
    conditions: [value === undefined ? sql`${key.value} is not null` : beyond],
    order: [key.descending ? sql`${key.alias} desc` : key.alias, ...laterOrder],
  };
  const blank = { conditions: [isBlank], order: [key.alias, ...laterOrder] };
  return key.optional ? [...tied, filled, blank] : [...tied, filled];
}

export interface PageRequest {
  where: Sql;
  sort: Sort;
  customFields: CustomFieldDefinition[];
  after: Position | undefined;
  offset: number;
  limit: number;
}

/** Finds which items are on a page, reading nothing but their sort keys. */
export function pageSql(page: PageRequest): RawBuilder<{ position: Position }> {
  const steps: Sort = [...page.sort, { field: 'id', descending: false }];
  const keys = steps.map(({ field, descending }, index) => ({
    ...sortKey(field, page.customFields),
    descending,
    alias: sql.ref(`key${index}`),
  }));
  const stretches = stretchesAfter(keys, page.after).map(
    ({ conditions, order }) => sql`(
      select ${sql.join(keys.map(({ value, alias }) => sql`${value} as ${alias}`))}
      from ${SORTABLE_ITEMS}
      where ${allOf([page.where, ...conditions])}
      order by ${sql.join(order)}
      limit ${page.offset + page.limit}
    )`,
  );
  return sql`
    select array[${sql.join(keys.map(({ alias }) => sql`${alias}::text collate "C"`))}] as position
    from (${sql.join(stretches, sql` union all `)}) as candidate
    order by ${sql.join(keys.map(blanksLast))}
    offset ${page.offset} limit ${page.limit}`;
}

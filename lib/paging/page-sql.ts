import { type RawBuilder, sql } from 'kysely';
import { textSortKey } from '#entities/item.ts';
import { allOf, type Sql } from '#lib/db/run-sql.ts';
import type { Position } from './cursor.ts';
import type { Sort, SortField } from './sort.ts';

const text = (column: string): Sql => sql.raw(`(${textSortKey(column)})`);

const SORT_KEYS: Record<SortField, { value: Sql; optional: boolean }> = {
  name: { value: text('item.name'), optional: false },
  summary: { value: text('item.summary'), optional: true },
  year: { value: sql`item.year`, optional: true },
  country: { value: text('country.name'), optional: true },
  price: { value: sql`item.price_amount`, optional: true },
  // Pictures have no order of their own, so they go by when they were added.
  smallImage: { value: sql`cover.image_id`, optional: true },
  reference: { value: text('item.reference'), optional: true },
  quantity: { value: sql`item.quantity`, optional: false },
  createdAt: { value: sql`item.created_at`, optional: false },
  updatedAt: { value: sql`item.updated_at`, optional: false },
  id: { value: sql`item.id`, optional: false },
};

/** The planner drops each of these joins unless a sort key uses it. */
const SORTABLE_ITEMS = sql`item
  left join country on country.id = item.country_id
  left join item_image as cover on cover.item_id = item.id and cover.position = 0`;

interface Key {
  value: Sql;
  optional: boolean;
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
  after: Position | undefined;
  offset: number;
  limit: number;
}

/** Finds which items are on a page, reading nothing but their sort keys. */
export function pageSql(page: PageRequest): RawBuilder<{ position: Position }> {
  const steps: Sort = [...page.sort, { field: 'id', descending: false }];
  const keys = steps.map(({ field, descending }, index) => ({
    ...SORT_KEYS[field],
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

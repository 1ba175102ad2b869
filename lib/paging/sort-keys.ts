import { sql } from 'kysely';
import { textSortKey } from '#entities/item.ts';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { type CustomPath, getCustomField, isCustomPath } from '#lib/custom/custom-path.ts';
import { customValueSql } from '#lib/custom/custom-sql.ts';
import type { Sql } from '#lib/db/run-sql.ts';
import type { SortField } from './sort.ts';

export interface SortKey {
  value: Sql;
  optional: boolean;
}

export function textSortSql(text: Sql): Sql {
  const [before = '', after = ''] = textSortKey('?').split('?');
  return sql`(${sql.raw(before)}${text}${sql.raw(after)})`;
}

/** The first year of the decade or century that an item's year is in. */
export function periodStartSql(length: 10 | 100): Sql {
  // A float is exact for numbers this small, and several times faster than a decimal.
  return sql.raw(`(floor(item.year / ${length}::float8)::int * ${length})`);
}

const required = (value: Sql): SortKey => ({ value, optional: false });
const optional = (value: Sql): SortKey => ({ value, optional: true });

const SORT_KEYS: Record<SortField, SortKey> = {
  id: required(sql`item.id`),
  name: required(textSortSql(sql`item.name`)),
  summary: optional(textSortSql(sql`item.summary`)),
  description: optional(textSortSql(sql`item.description`)),
  reference: optional(textSortSql(sql`item.reference`)),
  dateText: optional(textSortSql(sql`item.date_text`)),
  year: optional(sql`item.year`),
  yearEnd: optional(sql`item.year_end`),
  country: optional(textSortSql(sql`country.name`)),
  countryCode: optional(sql`country.code`),
  price: optional(sql`item.price_amount`),
  quantity: required(sql`item.quantity`),
  // Pictures have no order of their own, so they go by when they were added.
  smallImage: optional(sql`cover.image_id`),
  createdAt: required(sql`item.created_at`),
  updatedAt: required(sql`item.updated_at`),
  label: required(textSortSql(sql`concat_ws(', ', item.name, item.year)`)),
  value: optional(sql`(item.price_amount * item.quantity)`),
  decade: optional(periodStartSql(10)),
  century: optional(periodStartSql(100)),
};

/** What the keys read from. The planner drops each of the joins unless a key uses it. */
export const SORTABLE_ITEMS = sql`item
  left join country on country.id = item.country_id
  left join item_image as cover on cover.item_id = item.id and cover.position = 0`;

export function sortKey(
  name: SortField | CustomPath,
  customFields: CustomFieldDefinition[],
): SortKey {
  if (!isCustomPath(name)) return SORT_KEYS[name];
  const field = getCustomField(customFields, name);
  const value = customValueSql(field);
  return optional(field.type === 'number' ? value : textSortSql(value));
}

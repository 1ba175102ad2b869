import { sql } from 'kysely';
import { SORTED_DESCRIPTION_LENGTH, textSortKey } from '#entities/item.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customValueSql } from '#lib/reads/collections/custom-sql.ts';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { type ItemSource, itemSource } from '#lib/reads/filters/item-source.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { SortField } from './sort.ts';

export interface SortKey {
  value: Sql;
  optional: boolean;
  reach: 'brief' | 'whole';
  /** Whether an index holds the items in this order, with ties by id. */
  indexed: boolean;
  /** Whether no index helps at all, so that each stretch of the order costs a pass over the items. */
  scanned: boolean;
}

export function textSortSql(text: Sql, characters?: number): Sql {
  const [before = '', after = ''] = textSortKey('?', characters).split('?');
  return sql`(${sql.raw(before)}${text}${sql.raw(after)})`;
}

/** The first year of the decade or century that an item's year is in. */
function periodStartSql(length: 10 | 100): Sql {
  // A float is exact for numbers this small, and several times faster than a decimal.
  return sql.raw(`(floor(item.year / ${length}::float8)::int * ${length})`);
}

type Traits = Partial<Omit<SortKey, 'value'>>;

const inBrief = (value: Sql, traits: Traits = {}): SortKey => ({
  value,
  optional: true,
  reach: 'brief',
  indexed: true,
  scanned: false,
  ...traits,
});
const inWhole = (value: Sql, traits: Traits = {}): SortKey =>
  inBrief(value, { reach: 'whole', ...traits });

const SORT_KEYS: Record<SortField, SortKey> = {
  id: inBrief(sql`item.id`, { optional: false }),
  name: inBrief(sql`item.name_key`, { optional: false }),
  summary: inWhole(textSortSql(sql`item.summary`)),
  description: inWhole(textSortSql(sql`item.description`, SORTED_DESCRIPTION_LENGTH)),
  reference: inWhole(textSortSql(sql`item.reference`)),
  dateText: inWhole(textSortSql(sql`item.date_text`)),
  year: inBrief(sql`item.year`),
  yearEnd: inBrief(sql`item.year_end`),
  country: inBrief(sql`item.country_key`),
  countryCode: inBrief(sql`item.country_code`),
  price: inBrief(sql`item.price_amount`),
  quantity: inBrief(sql`item.quantity`, { optional: false }),
  // Pictures have no order of their own, so they go by when they were added.
  smallImage: inBrief(sql`cover.image_id`, { indexed: false }),
  createdAt: inWhole(sql`item.created_at`, { optional: false }),
  updatedAt: inWhole(sql`item.updated_at`, { optional: false }),
  label: inBrief(sql`left(item.name_key || coalesce(', ' || item.year::text, ''), 600)`, {
    optional: false,
  }),
  value: inBrief(sql`(item.price_amount * item.quantity)`),
  decade: inBrief(periodStartSql(10)),
  century: inBrief(periodStartSql(100)),
};

export function sortKey(
  name: SortField | CustomPath,
  customFields: CustomFieldDefinition[],
): SortKey {
  if (!isCustomPath(name)) return SORT_KEYS[name];
  const field = getCustomField(customFields, name);
  const value = customValueSql(field);
  return inWhole(field.type === 'number' ? value : textSortSql(value), {
    indexed: false,
    scanned: true,
  });
}

/** The matching items, with what the keys read. The planner drops the join unless a key uses it. */
export function sortableItems(
  filter: ItemFilter,
  scope: FilterScope,
  keys: SortKey[],
): Pick<ItemSource, 'from' | 'where'> {
  const { from, where } = itemSource(filter, scope, ['brief', ...keys.map(({ reach }) => reach)]);
  return {
    from: sql`${from}
      left join item_image as cover on cover.item_id = item.id and cover.position = 0`,
    where,
  };
}

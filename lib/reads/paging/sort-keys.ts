import { sql } from 'kysely';
import { SORTED_DESCRIPTION_LENGTH, textSortKey } from '#entities/item.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
import type { ScalarName } from '#lib/fields/item/item-fields.ts';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { type ItemSource, itemSource } from '#lib/reads/filters/item-source.ts';
import { scalarSql } from '#lib/storage/columns/scalar-sql.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { joinRanks } from './relevance.ts';
import type { RELEVANCE, SortField, SortStep } from './sort.ts';

export interface SortKey {
  value: Sql;
  optional: boolean;
  needs: 'summaryRow' | 'item';
  /** Whether an index holds the items in this order, with ties by id. */
  indexed: boolean;
  /** Whether no index helps at all, so that each range of the order costs a pass over the items. */
  scanned: boolean;
  /** Whether it reads the rank of a search's match. */
  ranked: boolean;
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

const inSummaryRow = (value: Sql, traits: Traits = {}): SortKey => ({
  value,
  optional: true,
  needs: 'summaryRow',
  indexed: true,
  scanned: false,
  ranked: false,
  ...traits,
});
const inItem = (value: Sql, traits: Traits = {}): SortKey =>
  inSummaryRow(value, { needs: 'item', ...traits });

/** A scalar field needs an entry only if an index serves it. */
const SORT_KEYS: Record<Exclude<SortField, ScalarName> | typeof RELEVANCE, SortKey> &
  Partial<Record<string, SortKey>> = {
  id: inSummaryRow(sql`item.id`, { optional: false }),
  name: inSummaryRow(sql`item.name_key`, { optional: false }),
  summary: inItem(textSortSql(sql`item.summary`)),
  description: inItem(textSortSql(sql`item.description`, SORTED_DESCRIPTION_LENGTH)),
  reference: inItem(textSortSql(sql`item.reference`)),
  dateText: inItem(textSortSql(sql`item.date_text`)),
  year: inSummaryRow(sql`item.year`),
  yearEnd: inSummaryRow(sql`item.year_end`),
  country: inSummaryRow(sql`item.country_key`),
  countryCode: inSummaryRow(sql`item.country_code`),
  price: inSummaryRow(sql`item.price_amount`),
  quantity: inSummaryRow(sql`item.quantity`, { optional: false }),
  // Pictures have no order of their own, so they go by when they were added.
  smallImage: inSummaryRow(sql`cover.image_id`, { indexed: false }),
  createdAt: inItem(sql`item.created_at`, { optional: false }),
  updatedAt: inItem(sql`item.updated_at`, { optional: false }),
  label: inSummaryRow(sql`left(item.name_key || coalesce(', ' || item.year::text, ''), 600)`, {
    optional: false,
  }),
  value: inSummaryRow(sql`(item.price_amount * item.quantity)`),
  decade: inSummaryRow(periodStartSql(10)),
  century: inSummaryRow(periodStartSql(100)),
  relevance: inSummaryRow(sql`matched.rank`, { optional: false, indexed: false, ranked: true }),
};

export function sortKey(name: SortStep['field'], customFields: CustomFieldDefinition[]): SortKey {
  const indexed = SORT_KEYS[name];
  if (indexed !== undefined) return indexed;
  const field = getScalarField(name as ScalarName | CustomPath, customFields);
  const value = scalarSql(field);
  return inItem(field.type.compares === 'number' ? value : textSortSql(value), {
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
  const isRanked = keys.some(({ ranked }) => ranked);
  // The join to the ranks does the search.
  const { from, where } = itemSource(isRanked ? { ...filter, q: '' } : filter, scope, [
    'summaryRow',
    ...keys.map(({ needs }) => needs),
  ]);
  return {
    from: sql`${from} ${isRanked ? joinRanks(filter.q) : sql``}
      left join item_image as cover on cover.item_id = item.id and cover.position = 0`,
    where,
  };
}

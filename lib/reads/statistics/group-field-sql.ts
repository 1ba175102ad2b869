import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customValueSql } from '#lib/reads/collections/custom-sql.ts';
import type { ItemSource } from '#lib/reads/filters/item-source.ts';
import type { Reach } from '#lib/reads/filters/needed-tables.ts';
import { sortKey, textSortSql } from '#lib/reads/paging/sort-keys.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { type GroupField, type GroupValue, isPeriod } from './group-fields.ts';

export interface GroupFieldSql {
  /** What an item is grouped under. For topics it is a set, which gives a row for each. */
  key: (source: ItemSource) => Sql;
  reach: Reach;
  /** The table that has the key's name. It is joined to the groups, which are fewer than items. */
  term?: TermKind;
  /** What the value sorts by. */
  order: (value: Sql) => Sql;
  read: (text: string) => GroupValue;
}

const asText = { order: textSortSql, read: String };
const asItIs = (value: Sql): Sql => value;

function customFieldSql(field: CustomFieldDefinition): Omit<GroupFieldSql, 'reach'> {
  const key = (): Sql => customValueSql(field);
  // 5.9 and 5.90 are one group, which must not be named by whichever came first.
  if (field.type === 'number')
    return { key: () => sql`trim_scale(${key()})`, order: asItIs, read: String };
  if (field.type === 'boolean') return { key, order: asItIs, read: (text) => text === 'true' };
  return { key, ...asText };
}

export function groupFieldSql(
  field: GroupField,
  customFields: CustomFieldDefinition[],
): GroupFieldSql {
  if (isCustomPath(field))
    return { ...customFieldSql(getCustomField(customFields, field)), reach: 'whole' };
  if (isPeriod(field))
    return { key: () => sortKey(field, []).value, reach: 'year', order: asItIs, read: Number };
  switch (field) {
    case 'country':
      return { key: () => sql`item.country_id`, reach: field, term: 'country', ...asText };
    case 'topic':
      return { key: ({ eachTopicId }) => eachTopicId, reach: field, term: 'topic', ...asText };
    case 'currency':
      return { key: () => sql`item.price_currency`, reach: field, ...asText };
  }
}

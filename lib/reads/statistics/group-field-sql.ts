import { sql } from 'kysely';
import type { Money } from '#lib/basics/money/money.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField, type ScalarField } from '#lib/fields/item/find-field.ts';
import type { CustomType, Scalar } from '#lib/fields/types/field-type.ts';
import type { ItemSource } from '#lib/reads/filters/item-source.ts';
import type { NeededTable } from '#lib/reads/filters/optional-fields.ts';
import { sortKey, textSortSql } from '#lib/reads/paging/sort-keys.ts';
import { eachTextSql, scalarSql, scalarTextSql } from '#lib/storage/columns/scalar-sql.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { type GroupField, type GroupValue, isPeriod } from './group-fields.ts';

export interface GroupFieldSql {
  /** What an item is grouped under. For topics and lists it is a set, which gives a row for each. */
  key: (source: ItemSource) => Sql;
  needs: NeededTable;
  isList?: boolean;
  /** The table that has the key's name. It is joined to the groups, which are fewer than items. */
  term?: TermKind;
  /** What the value sorts by. */
  order: (value: Sql) => Sql;
  read: (text: string) => GroupValue;
}

const asText = { order: textSortSql, read: String };
const asItIs = (value: Sql): Sql => value;

function scalarGroup(field: ScalarField): GroupFieldSql {
  const value = scalarSql(field);
  const isNumber = field.type.compares === 'number';
  return {
    // 5.9 and 5.90 are one group, which must not be named by whichever came first.
    key: () => (isNumber ? sql`trim_scale(${value})` : value),
    needs: 'item',
    order: isNumber ? asItIs : textSortSql,
    read: (text) => field.type.fromText(text) as Scalar,
  };
}

function moneyGroup(field: ScalarField): GroupFieldSql {
  return {
    key: () => scalarTextSql(field),
    needs: 'item',
    // By currency first, since amounts in different currencies are never compared.
    order: (text) => sql`(case when ${text} is not null
      then row(split_part(${text}, ' ', 2), split_part(${text}, ' ', 1)::numeric) end)`,
    read: (text) => field.type.fromText(text) as Money,
  };
}

const CUSTOM_GROUPS: Record<CustomType['structure'], (field: ScalarField) => GroupFieldSql> = {
  scalar: scalarGroup,
  money: moneyGroup,
  list: (field) => ({ key: () => eachTextSql(field), needs: 'item', isList: true, ...asText }),
};

export function groupFieldSql(
  field: GroupField,
  customFields: CustomFieldDefinition[],
): GroupFieldSql {
  if (isCustomPath(field)) {
    const custom = getScalarField(field, customFields);
    return CUSTOM_GROUPS[custom.type.structure](custom);
  }
  if (isPeriod(field))
    return { key: () => sortKey(field, []).value, needs: 'year', order: asItIs, read: Number };
  switch (field) {
    case 'country':
      return { key: () => sql`item.country_id`, needs: field, term: 'country', ...asText };
    case 'topic':
      return { key: ({ eachTopicId }) => eachTopicId, needs: field, term: 'topic', ...asText };
    case 'currency':
      return { key: () => sql`item.price_currency`, needs: field, ...asText };
  }
}

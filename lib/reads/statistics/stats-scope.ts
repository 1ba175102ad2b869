import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { itemSource, type ItemSource } from '#lib/reads/filters/item-source.ts';
import type { NeededTable } from '#lib/reads/filters/optional-fields.ts';
import { currencySql } from '#lib/storage/columns/scalar-sql.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { type Measure, type MoneyField, moneyFieldOf } from './measures.ts';

/** The items that statistics are about, and what must be known of them to write the SQL. */
export interface StatsScope {
  sourceOf: (reads: NeededTable[]) => ItemSource;
  customFields: CustomFieldDefinition[];
  /** Those that the items' amounts are in, the most used first. Undefined unless it is money. */
  currenciesOf: (measure: Measure) => string[] | undefined;
}

/** The currency of an amount on `item`. */
export function moneyCurrencySql(field: MoneyField, customFields: CustomFieldDefinition[]): Sql {
  return field === 'price'
    ? sql`item.price_currency`
    : currencySql(getScalarField(field, customFields));
}

export async function findStatsScope(
  em: EntityManager,
  slug: string,
  query: ItemFilter & { measure: readonly Measure[] },
  signal?: AbortSignal,
): Promise<StatsScope> {
  const scope = await findScope(em, slug, query);
  const { customFields } = scope;
  const sourceOf = (reads: NeededTable[]): ItemSource => itemSource(query, scope, reads);

  async function findCurrencies(field: MoneyField): Promise<string[]> {
    const { from, where, weight } = sourceOf([field === 'price' ? 'currency' : 'item']);
    const currency = moneyCurrencySql(field, customFields);
    const byUse = sql<{ currency: string }>`
      select ${currency} as currency from ${from}
      where ${where} and ${currency} is not null
      group by 1
      order by sum(${weight}) desc, 1`;
    return (await runSql(em, byUse, signal)).map((row) => row.currency);
  }

  const used = new Map<MoneyField | undefined, string[]>();
  for (const field of new Set(
    query.measure.map((measure) => moneyFieldOf(measure, customFields)),
  )) {
    if (field !== undefined) used.set(field, await findCurrencies(field));
  }
  return {
    sourceOf,
    customFields,
    currenciesOf: (measure) => used.get(moneyFieldOf(measure, customFields)),
  };
}

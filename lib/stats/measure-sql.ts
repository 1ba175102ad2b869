import { sql } from 'kysely';
import { getCustomField, isCustomPath } from '#lib/custom/custom-path.ts';
import type { Sql } from '#lib/db/run-sql.ts';
import { Problem } from '#lib/errors/problem.ts';
import type { Reach } from '#lib/filters/filter-reach.ts';
import { AMOUNT_PLACES, toMoney } from '#lib/money/money.ts';
import { sortKey } from '#lib/paging/sort-keys.ts';
import {
  type Aggregate,
  isMoney,
  type Measure,
  type MEASURED_FIELDS,
  measureParts,
} from './measures.ts';
import type { StatsScope } from './stats-scope.ts';

/** A measure as PostgreSQL sends it: text, so that no digit is lost, or a text for each currency. */
export type MeasureText = string | null | (string | null)[];

const AVERAGE_PLACES = sql.lit(AMOUNT_PLACES);

const COLUMNS_READ: Record<(typeof MEASURED_FIELDS)[number] | 'custom', string[]> = {
  price: ['price_amount', 'price_currency'],
  value: ['price_amount', 'price_currency', 'quantity'],
  quantity: ['quantity'],
  year: ['year'],
  custom: ['custom'],
};

/** The columns of `item` that the measures read. Any other would be copied once for each topic. */
export function measuredColumns(measures: readonly Measure[]): Sql[] {
  const columns = measures
    .filter((measure) => measure !== 'count')
    .map((measure) => measureParts(measure).field)
    .flatMap((field) => COLUMNS_READ[isCustomPath(field) ? 'custom' : field]);
  return Array.from(new Set(columns), (name) => sql.ref(`item.${name}`));
}

export function measureReach(measure: Measure): Reach[] {
  if (measure === 'count') return [];
  return [isCustomPath(measureParts(measure).field) ? 'whole' : 'brief'];
}

function aggregateSql(aggregate: Aggregate, value: Sql, only: Sql = sql``): Sql {
  const result = sql`${sql.raw(aggregate)}(${value}) ${only}`;
  return aggregate === 'avg' ? sql`round(${result}, ${AVERAGE_PLACES})` : result;
}

/** A custom number can have any number of places, and its average keeps as many as it has. */
function customAggregateSql(aggregate: Aggregate, value: Sql): Sql {
  const places = sql`greatest(${AVERAGE_PLACES}, max(min_scale(${value})))`;
  const result =
    aggregate === 'avg' ? sql`round(avg(${value}), ${places})` : aggregateSql(aggregate, value);
  return sql`trim_scale(${result})`;
}

/** The measure over a group of `item`. Money is an array, in the order of the scope's currencies. */
export function measureSql(measure: Measure, { customFields, currencies }: StatsScope): Sql {
  if (measure === 'count') return sql`coalesce(sum(item.weight), 0)`;
  const { aggregate, field } = measureParts(measure);
  const { value } = sortKey(field, customFields);
  if (isCustomPath(field)) {
    const { type } = getCustomField(customFields, field);
    if (type === 'number') return customAggregateSql(aggregate, value);
    throw new Problem(
      'malformed',
      `The parameter "measure" takes numbers, and ${field} is ${type}.`,
    );
  }
  if (!isMoney(measure)) return aggregateSql(aggregate, value);
  const amounts = currencies.map((currency) =>
    aggregateSql(aggregate, value, sql`filter (where item.price_currency = ${currency})`),
  );
  return sql`array[${sql.join(amounts)}]::numeric[]`;
}

export function readMeasure(
  measure: Measure,
  text: MeasureText,
  currencies: string[],
): number | string | null | Record<string, string> {
  if (text === null) return null;
  if (Array.isArray(text)) {
    const amounts = currencies.flatMap((currency, place): [string, string][] => {
      const amount = text[place];
      return amount ? [[currency, toMoney(amount, currency).amount]] : [];
    });
    return Object.fromEntries(amounts);
  }
  return measure !== 'count' && isCustomPath(measureParts(measure).field) ? text : Number(text);
}

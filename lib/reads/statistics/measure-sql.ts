import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { AMOUNT_PLACES, toMoney } from '#lib/basics/money/money.ts';
import { getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import type { ItemSource, SummedField } from '#lib/reads/filters/item-source.ts';
import type { NeededTable } from '#lib/reads/filters/optional-fields.ts';
import { sortKey } from '#lib/reads/paging/sort-keys.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { type Aggregate, isPriced, type Measure, measureParts } from './measures.ts';
import type { StatsScope } from './stats-scope.ts';

/** A measure as PostgreSQL sends it: text, so that no digit is lost, or a text for each currency. */
export type MeasureText = string | null | (string | null)[];

const AVERAGE_PLACES = sql.lit(AMOUNT_PLACES);

/** A measure that can be worked out from sums, which the roll-ups have too. */
function summedField(measure: Exclude<Measure, 'count'>): SummedField | undefined {
  const { aggregate, field } = measureParts(measure);
  const isSummed = aggregate === 'sum' || aggregate === 'avg';
  return isSummed && field !== 'year' && !isCustomPath(field) ? field : undefined;
}

export function tablesForMeasure(measure: Measure): NeededTable[] {
  if (measure === 'count') return [];
  const { aggregate, field } = measureParts(measure);
  if (isCustomPath(field)) return ['item'];
  if (summedField(measure) !== undefined) return isPriced(measure) ? ['currency'] : [];
  return [field === 'year' && (aggregate === 'min' || aggregate === 'max') ? 'year' : 'summaryRow'];
}

/** What the measure reads from each row of the source. */
export function measuredSql(measure: Measure, source: ItemSource, scope: StatsScope): Sql {
  if (measure === 'count') return source.weight;
  const summed = summedField(measure);
  if (summed !== undefined) return source.sums[summed];
  return sortKey(measureParts(measure).field, scope.customFields).value;
}

function aggregateSql(aggregate: Aggregate, value: Sql, only: Sql = sql``): Sql {
  if (aggregate !== 'avg') return sql`${sql.raw(aggregate)}(${value}) ${only}`;
  const items = sql`sum(case when ${value} is not null then item.weight end) ${only}`;
  return sql`round((sum(${value}) ${only})::numeric / ${items}, ${AVERAGE_PLACES})`;
}

/** A custom number can have any number of places, and its average keeps as many as it has. */
function customAggregateSql(aggregate: Aggregate, value: Sql): Sql {
  const places = sql`greatest(${AVERAGE_PLACES}, max(min_scale(${value})))`;
  const result =
    aggregate === 'avg' ? sql`round(avg(${value}), ${places})` : aggregateSql(aggregate, value);
  return sql`trim_scale(${result})`;
}

/**
 * The measure over a group of `item`, whose rows have a weight, the measured value and, for money,
 * its currency. Money is an array, in the order of the scope's currencies.
 */
export function measureSql(
  measure: Measure,
  { value, currency }: Record<'value' | 'currency', Sql>,
  { customFields, currenciesOf }: StatsScope,
): Sql {
  if (measure === 'count') return sql`coalesce(sum(${value}), 0)`;
  const { aggregate, field } = measureParts(measure);

  const amounts = currenciesOf(measure)?.map((each) =>
    aggregateSql(aggregate, value, sql`filter (where ${currency} = ${each})`),
  );
  if (amounts !== undefined) return sql`array[${sql.join(amounts)}]::numeric[]`;
  if (!isCustomPath(field)) return aggregateSql(aggregate, value);

  const { type } = getCustomField(customFields, field);
  if (CUSTOM_TYPES[type].compares === 'number') return customAggregateSql(aggregate, value);
  throw new Problem('malformed', `The parameter "measure" takes numbers, and ${field} is ${type}.`);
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

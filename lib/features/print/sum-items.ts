import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { type Money, toMoney } from '#lib/basics/money/money.ts';
import type { ItemSource } from '#lib/reads/filters/item-source.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';

/** The items that are priced in one currency, or those without a price. */
export interface Total {
  count: number;
  /** A whole number, which can be too large for a float. */
  quantity: string;
  value: Money | null;
}

type Row = Omit<Total, 'value'> & { currency: string | null; amount: string };

/** The most used currency first, and the items without a price last. */
export async function sumItems(
  em: EntityManager,
  { from, where, weight, sums }: ItemSource,
): Promise<Total[]> {
  const rows = await runSql(
    em,
    sql<Row>`
      select price_currency as currency, sum(${weight})::int as count,
             sum(${sums.quantity})::text as quantity, coalesce(sum(${sums.value}), 0)::text as amount
      from ${from} where ${where}
      group by price_currency
      order by price_currency is null, count desc, price_currency`,
  );
  return rows.map(({ currency, amount, count, quantity }) => ({
    count,
    quantity,
    value: currency === null ? null : toMoney(amount, currency),
  }));
}

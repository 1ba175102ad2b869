import { sql } from 'kysely';
import { allOf, anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import type { Position } from './cursor.ts';
import type { SortKey } from './sort-keys.ts';

export interface OrderKey extends SortKey {
  descending: boolean;
  alias: Sql;
}

/** A part of the sorted rows that one index scan can deliver in order. */
export interface IndexRange {
  conditions: Sql[];
  order: Sql[];
  /** The first key, if its index is read from the end and so gives ties in the wrong order. */
  backwards?: OrderKey;
}

export function blanksLast({ alias, descending, optional }: OrderKey): Sql {
  if (!descending) return alias;
  return optional ? sql`${alias} desc nulls last` : sql`${alias} desc`;
}

/**
 * Splits the rows after a position, or all rows, into index ranges. No index can serve "after the
 * cursor" as one OR, or "descending with blanks last", but it can serve each range.
 */
function rangesAfter(keys: OrderKey[], position: Position | undefined): IndexRange[] {
  const [key, ...laterKeys] = keys;
  if (key === undefined) return [];
  const laterOrder = laterKeys.map(blanksLast);
  const [value, ...laterValues] = position ?? [];
  const isBlank = sql`${key.value} is null`;
  // The key has one value in these rows, but ordering by it makes the planner use its index.
  const sameKey = key.indexed ? [key.alias] : [];

  const tied = (position === undefined ? [] : rangesAfter(laterKeys, laterValues)).map(
    ({ conditions, order }) => ({
      conditions: [value === null ? isBlank : sql`${key.value} = ${value}`, ...conditions],
      order: [...sameKey, ...order],
    }),
  );
  if (value === null) return tied;

  const beyond = sql`${key.value} ${sql.raw(key.descending ? '<' : '>')} ${value}`;
  const filled = {
    conditions: [value === undefined ? sql`${key.value} is not null` : beyond],
    order: [key.descending ? sql`${key.alias} desc` : key.alias, ...laterOrder],
    backwards: key.descending && key.indexed ? key : undefined,
  };
  const blank = { conditions: [isBlank], order: [...sameKey, ...laterOrder] };
  return key.optional ? [...tied, filled, blank] : [...tied, filled];
}

/** The ranges to read for a page. If no index helps, they are merged so that one scan does. */
export function indexRangesOf(keys: OrderKey[], position: Position | undefined): IndexRange[] {
  const ranges = rangesAfter(keys, position);
  if (!keys[0]?.scanned && !keys.some(({ ranked }) => ranked)) return ranges;
  const isAfter = anyOf(ranges.map(({ conditions }) => allOf(conditions)));
  return [{ conditions: position === undefined ? [] : [isAfter], order: keys.map(blanksLast) }];
}

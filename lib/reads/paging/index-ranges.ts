import { sql } from 'kysely';
import { allOf, anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import type { Position } from './cursor.ts';
import type { SortKey } from './sort-keys.ts';

export interface OrderKey extends SortKey {
  descending: boolean;
  alias: Sql;
}

/** A stretch of the sorted rows that one index range can deliver in order. */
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
 * The rows after a position, or all of them, as stretches. "After" as one condition is an OR that
 * no index can serve, and neither can "descending with blanks last"; each stretch alone is simple.
 */
function rangesAfter(keys: OrderKey[], position: Position | undefined): IndexRange[] {
  const [key, ...laterKeys] = keys;
  if (key === undefined) return [];
  const laterOrder = laterKeys.map(blanksLast);
  const [value, ...laterValues] = position ?? [];
  const isBlank = sql`${key.value} is null`;
  // It is the same in all of these rows, but naming it leads the planner to its index.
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

/** The stretches to read for a page. Where each would take a pass over the items, they share one. */
export function indexRangesOf(keys: OrderKey[], position: Position | undefined): IndexRange[] {
  const stretches = rangesAfter(keys, position);
  if (!keys[0]?.scanned) return stretches;
  const isAfter = anyOf(stretches.map(({ conditions }) => allOf(conditions)));
  return [{ conditions: position === undefined ? [] : [isAfter], order: keys.map(blanksLast) }];
}

import { sql } from 'kysely';
import { type Money, toMoney } from '#lib/basics/money/money.ts';
import { mapValues } from '#lib/basics/records.ts';
import { STORED_FIELDS, STORED_NAMES, type StoredName } from '#lib/fields/item/item-fields.ts';
import type { StoredType } from '#lib/fields/types/field-type.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';

/** Some of the columns of `item`, by name. */
export type ColumnValues = Record<string, unknown>;

export type TermIds = Record<TermKind, Map<string, number>>;
export type TermNames = Record<TermKind, Record<string, string>>;

/** How a value that is not blank lies in the columns of `item`. */
interface Layout<Value = unknown> {
  /** Without it, they are those of the properties that the field loads. */
  columns?: string[];
  /** Whether the first column is a `numeric`, which JSON would give back as a float. */
  isDecimal?: boolean;
  write(value: Value, ids: TermIds): unknown[];
  read(stored: unknown[], names: TermNames): Value | undefined;
  /** The value's text, or a JSON array of texts. Without it, that is the first column. */
  text?: Sql;
}

const column: Layout = { write: (value) => [value], read: ([value]) => value };

const money: Layout<Money> = {
  isDecimal: true,
  write: ({ amount, currency }) => [amount, currency],
  read: ([amount, currency]) => toMoney(String(amount), String(currency)),
};

const country: Layout<string> = {
  columns: ['country_id'],
  write: (name, ids) => [ids.country.get(name)],
  read: ([id], names) => names.country[Number(id)],
  text: sql`(select name from country where id = item.country_id)`,
};

const topics: Layout<string[]> = {
  columns: ['topic_ids'],
  write: (names, ids) => [[...new Set(names.map((name) => ids.topic.get(name)))]],
  read: ([ids], names) => (ids as number[]).map((id) => names.topic[id] ?? ''),
  text: sql`to_json(array(
    select name from unnest(item.topic_ids) with ordinality as link (id, place)
    join topic using (id) order by place
  ))`,
};

const LAYOUTS: Record<StoredType['layout'], Layout> = {
  column,
  decimal: { ...column, isDecimal: true },
  money,
  country,
  topics,
};

const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

const STORAGE = mapValues(STORED_FIELDS, ({ type, source }) => {
  const layout = LAYOUTS[type.layout];
  return { layout, columns: layout.columns ?? source.loads.map(snakeCase) };
});

export function columnsOf(name: StoredName): string[] {
  return STORAGE[name].columns;
}

export const DECIMAL_COLUMNS = Object.values(STORAGE).flatMap(({ layout, columns }) =>
  layout.isDecimal ? columns.slice(0, 1) : [],
);

/** The field of `item`, for search and sorting. */
export function builtInSql(name: StoredName): Sql {
  const { layout, columns } = STORAGE[name];
  return layout.text ?? sql.raw(`item.${columns[0] ?? ''}`);
}

/** The columns of the fields that are given. */
export function writeColumns(
  values: Partial<Record<StoredName, unknown>>,
  ids: TermIds,
): ColumnValues {
  const row: ColumnValues = {};
  for (const name of STORED_NAMES) {
    const value = values[name];
    if (value === undefined) continue;
    const { layout, columns } = STORAGE[name];
    const written = value === null ? [] : layout.write(value, ids);
    for (const [place, each] of columns.entries()) row[each] = written[place] ?? null;
  }
  return row;
}

/** Null if the field is blank, or the row lacks its columns. */
export function readColumns(name: StoredName, row: ColumnValues, names: TermNames): unknown {
  const { layout, columns } = STORAGE[name];
  const stored = columns.map((each) => row[each] ?? null);
  return stored.includes(null) ? null : (layout.read(stored, names) ?? null);
}

import type { EntityManager, InferKyselyDB } from '@mikro-orm/postgresql';
import { type ColumnType, type Expression, type Generated, type Kysely, sql } from 'kysely';
import type { entities } from '#entities/index.ts';
import type { RecordChange } from '#entities/operation.ts';

type Inferred = InferKyselyDB<(typeof entities)[number]>;

/** The driver would send an array as a PostgreSQL array, so it must be written as JSON text. */
type JsonArray<Element, Insert = string> = ColumnType<Element[], Insert, string>;

/** Where the ORM's inference is not what the driver gives and takes. */
interface Corrections {
  custom_field: { choices: JsonArray<string> };
  operation: { records: JsonArray<RecordChange, string | undefined> };
  item: { version: Generated<number> };
  staged_import: { byte_count: ColumnType<string, number | undefined, number> };
}

type Override<Table, Columns> = Omit<Table, keyof Columns> & Columns;

/** Every integer id comes from a sequence. */
type WithSerialId<Table> = Table extends { id: number }
  ? Override<Table, { id: Generated<number> }>
  : Table;

type EntityTables = {
  [Name in keyof Inferred]: Name extends keyof Corrections
    ? Override<WithSerialId<Inferred[Name]>, Corrections[Name]>
    : WithSerialId<Inferred[Name]>;
};

/** The columns of an item that the roll-ups count or add up. */
interface RolledUpColumns {
  collection_id: number;
  country_id: number | null;
  year: number | null;
  quantity: number;
  topic_ids: number[];
  price_amount: string | null;
  price_currency: string | null;
}

/** Triggers keep these tables, which have no entities. A `bigint` or `numeric` is read as text. */
interface TriggeredTables {
  /** A summary row for each item outside the trash. */
  item_brief: RolledUpColumns & {
    id: number;
    year_end: number | null;
    name_key: string;
    country_key: string | null;
    country_code: string | null;
  };
  /** The roll-ups. */
  tally: {
    collection_id: number;
    grain: number;
    topic_id: number | null;
    country_id: number | null;
    year: number | null;
    price_currency: string | null;
    count: number;
    sum_quantity: string;
    sum_price: string | null;
    sum_value: string | null;
  };
  /** Summary rows that a transaction added (1) or removed (-1), and has not yet rolled up. */
  tally_change: RolledUpColumns & { change: number };
}

/** The tables and columns, by their names in the database. */
export type Database = EntityTables & TriggeredTables;

/** Kysely's typed query builder, in the manager's transaction if it has one. */
export function kysely(em: EntityManager): Kysely<Database> {
  return em.getKysely<Database>();
}

/** For `where('id', '=', anyId(ids))`. Unlike `in`, it is one parameter, and the list may be empty. */
export function anyId(ids: number[]): Expression<number> {
  return sql`any(${ids})`;
}

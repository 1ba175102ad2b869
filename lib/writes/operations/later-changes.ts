import { sql } from 'kysely';
import { DATE_NAMES, STORED_NAMES } from '#lib/fields/item/item-fields.ts';
import { columnsOf } from '#lib/storage/columns/field-columns.ts';
import { anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import { IMAGES_JSON, STATE_COLUMNS } from './item-state.ts';

/** Columns that make one value between them, so that none can go back without the others. */
export const COMPOUND_FIELDS: string[][] = [
  DATE_NAMES.flatMap(columnsOf),
  ...STORED_NAMES.map(columnsOf).filter((columns) => columns.length > 1),
];

/** Their values mean something only in the item's collection. */
const OF_THE_COLLECTION: string[] = ['country_id', 'topic_ids', 'custom'];

/** The values that `item` had at the version, as jsonb, for each key that has been changed since. */
export function earlierValues(version: Sql | number): Sql {
  // Of several changes to one key the last in the order wins, and that is the oldest.
  return sql`(
    select coalesce(jsonb_object_agg(key, value order by later.version desc), '{}')
    from item_change as later, jsonb_each(later.before)
    where later.item_id = item.id and later.version > ${version}
  )`;
}

/** The custom fields that `change` gave another value. */
export const CHANGED_CUSTOM_KEYS = sql`array(
  select key from jsonb_object_keys((change.before -> 'custom') || (change.after -> 'custom')) as key
  where change.before -> 'custom' -> key is distinct from change.after -> 'custom' -> key
)`;

/** The patch that takes `change` back from `item`. Other custom values stay as they are now. */
export const REVERSAL = sql`case when change.after ? 'custom'
  then change.before || jsonb_build_object('custom', (item.custom - ${CHANGED_CUSTOM_KEYS}) || (
    select coalesce(jsonb_object_agg(key, value), '{}') from jsonb_each(change.before -> 'custom')
    where value is distinct from change.after -> 'custom' -> key
  ))
  else change.before end`;

/** Whether `change` set one of the first columns, and one of the others has another value by now. */
function clash(changed: string[], since: string[] = changed): Sql {
  const differs = since.map((column) =>
    sql.raw(`earlier.${column} is distinct from item.${column}`),
  );
  return sql`(change.after ?| ${changed} and ${anyOf(differs)})`;
}

const SIMPLE_FIELDS = STATE_COLUMNS.filter(
  (column) => column !== 'custom' && !COMPOUND_FIELDS.flat().includes(column),
);

const CLASHES = [
  ...SIMPLE_FIELDS.map((column) => clash([column])),
  ...COMPOUND_FIELDS.map((columns) => clash(columns)),
  clash(['collection_id'], OF_THE_COLLECTION),
  clash(OF_THE_COLLECTION, ['collection_id']),
  sql`exists (
    select from unnest(${CHANGED_CUSTOM_KEYS}) as key
    where earlier.custom -> key is distinct from item.custom -> key
  )`,
  sql`(change.after ? 'images' and change.after -> 'images' <> ${IMAGES_JSON})`,
];

const IS_ALREADY_REVERSED = sql`(
  jsonb_populate_record(item, ${REVERSAL}) is not distinct from item
  and coalesce(change.before -> 'images', ${IMAGES_JSON}) = ${IMAGES_JSON}
)`;

/**
 * Whether taking `change` back would overwrite a later value of `item`. It goes by the values and not
 * by the steps between, so whatever has been undone or redone since counts as it stands.
 */
export const IS_OVERWRITTEN = sql`case when item.version = change.version then false else (
  select ${anyOf(CLASHES)} and not ${IS_ALREADY_REVERSED}
  from jsonb_populate_record(item, ${earlierValues(sql`change.version`)}) as earlier
) end`;

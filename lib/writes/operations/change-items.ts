import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { named } from '#lib/basics/text/wording.ts';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
import { columnsOf } from '#lib/storage/columns/field-columns.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { SEARCHED_NAMES } from '#lib/storage/search-index/item-words.ts';
import { reindexItems } from '#lib/storage/search-index/reindex-items.ts';
import { IMAGES_JSON, STATE_COLUMNS, stateValue } from './item-state.ts';
import type { Operation } from './operate.ts';

/** A move counts too, since it changes which custom fields there are. */
const SEARCHED = [...SEARCHED_NAMES.flatMap(columnsOf), 'custom', 'collection_id'];

interface Change {
  id: number;
  version: number;
  isSearched: boolean;
  hasImages: boolean;
  isMoved: boolean;
}

/** Locks the matching items until the transaction ends: in order, so that writers cannot deadlock. */
export async function lockItems(em: EntityManager, where: Sql): Promise<number[]> {
  const rows = await kysely(em)
    .selectFrom('item')
    .select('id')
    .where(where.$castTo<boolean>())
    .orderBy('id')
    .forNoKeyUpdate('item')
    .execute();
  return rows.map(({ id }) => id);
}

/** The columns of `row` in which `item` and `patched` differ, as jsonb. */
function differing(row: 'item' | 'patched'): Sql {
  const parts = STATE_COLUMNS.map(
    (column) => `case when item.${column} is distinct from patched.${column}
      then jsonb_build_object('${column}', ${stateValue(row, column)}) else '{}' end`,
  );
  return sql.raw(parts.join(' || '));
}

/** Writes to the history the parts of each patch that differ from its item. */
function recordChanges({ em, id, isUndo }: Operation, patches: Sql): Promise<Change[]> {
  const images = (value: Sql): Sql => sql`
    case when patch -> 'images' <> images then jsonb_build_object('images', ${value}) else '{}' end`;
  // Each `offset 0` makes PostgreSQL evaluate its subquery once, and not again at every use.
  return runSql(
    em,
    sql<Change>`
      insert into item_change (item_id, version, operation_id, before, after, cancelled)
      select id, version + 1, ${id}, before, after, ${isUndo} from (
        select item.id, item.version,
               ${differing('item')} || ${images(sql`images`)} as before,
               ${differing('patched')} || ${images(sql`patch -> 'images'`)} as after
        from (${patches} offset 0) as wanted (id, patch)
        join item using (id)
        cross join jsonb_populate_record(item, patch) as patched
        cross join lateral (select case when patch ? 'images' then ${IMAGES_JSON} end as images offset 0) as stored
        offset 0
      ) as change
      where after <> '{}'
      returning item_id as id, version, after ?| ${SEARCHED} as "isSearched", after ? 'images' as "hasImages",
        after ? 'collection_id' as "isMoved"`,
  );
}

/** The history rows of these changes, as `change`. */
function recorded(changes: Change[]): Sql {
  return sql`unnest(${changes.map(({ id }) => id)}::int[], ${changes.map(({ version }) => version)}::int[])
      as made (item_id, version)
    join item_change as change using (item_id, version)`;
}

/**
 * Uses the statement's time, since the transaction may have begun before a change that it waited
 * for.
 */
async function applyColumns(em: EntityManager, changes: Change[]): Promise<void> {
  const columns = sql.join(STATE_COLUMNS.map((column) => sql.ref(column)));
  const [overfull] = await runSql(
    em,
    sql<{ name: string }>`
      with changed as (
        update item
        set (${columns}) = (select ${columns} from jsonb_populate_record(item, change.after)),
            version = change.version, updated_at = statement_timestamp()
        from ${recorded(changes)}
        where item.id = change.item_id
        returning name, cardinality(topic_ids) as topics
      )
      select name from changed where topics > ${LIMITS.topicsPerItem} limit 1`,
  );
  if (overfull !== undefined) {
    const limit = `the limit of ${LIMITS.topicsPerItem} topics`;
    throw new Problem('invalid', `${named(overfull.name)} would have more than ${limit}.`);
  }
}

/** Undoing a move would otherwise hide the items, and emptying the trash destroy them. */
async function refuseDeletedCollection(em: EntityManager, moved: Change[]): Promise<void> {
  if (moved.length === 0) return;
  const deleted = await kysely(em)
    .selectFrom('item')
    .innerJoin('collection', 'collection.id', 'item.collection_id')
    .select('collection.name')
    .where('item.id', '=', anyId(moved.map(({ id }) => id)))
    .where('collection.deleted_at', 'is not', null)
    .distinct()
    .executeTakeFirst();
  if (deleted !== undefined) {
    throw new Problem(
      'conflict',
      `That leads back to ${named(deleted.name)}, which has been deleted.`,
    );
  }
}

async function applyImages(em: EntityManager, changes: Change[]): Promise<void> {
  if (changes.length === 0) return;
  const ids = changes.map(({ id }) => id);
  await kysely(em).deleteFrom('item_image').where('item_id', '=', anyId(ids)).execute();
  const positions = await runSql(
    em,
    sql<{ position: number }>`
      insert into item_image (item_id, position, image_id, file_name, rotation)
      select item_id, place - 1, image_id, file_name, rotation
      from ${recorded(changes)},
        rows from (jsonb_to_recordset(after -> 'images') as (image_id int, file_name text, rotation int))
          with ordinality as used (image_id, file_name, rotation, place)
      returning position`,
  );
  if (positions.some(({ position }) => position >= LIMITS.imagesPerItem)) {
    throw new Problem('too-large', `An item has a limit of ${LIMITS.imagesPerItem} pictures.`);
  }
}

/**
 * The one way in which stored items change. `patches` selects an id and a part of an `ItemState` as
 * jsonb, for items that are locked. The history is written first and the items are changed from it,
 * so the two cannot disagree. Returns the ids of the items that were not already as wanted.
 */
export async function changeItems(operation: Operation, patches: Sql): Promise<number[]> {
  const { em } = operation;
  const changes = await recordChanges(operation, patches);
  if (changes.length === 0) return [];
  await applyColumns(em, changes);
  await refuseDeletedCollection(
    em,
    changes.filter(({ isMoved }) => isMoved),
  );
  await applyImages(
    em,
    changes.filter(({ hasImages }) => hasImages),
  );
  await reindexItems(
    em,
    changes.filter(({ isSearched }) => isSearched).map(({ id }) => id),
  );
  operation.itemCount += changes.length;
  return changes.map(({ id }) => id);
}

/** Applies one patch, an expression that may read `item`, to each of the locked items. */
export function patchItems(operation: Operation, ids: number[], patch: Sql): Promise<number[]> {
  return changeItems(
    operation,
    sql`select item.id, ${patch} from item where item.id = any(${ids})`,
  );
}

import { sql } from 'kysely';
import type { RecordChange } from '#entities/operation.ts';
import { runSql, type Sql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { Problem } from '#lib/errors/problem.ts';
import { counted, named } from '#lib/text/wording.ts';
import { changeItems, lockItems, patchItems } from './change-items.ts';
import { changeRecord, now } from './change-record.ts';
import { type Done, operate, type Operation, type Report } from './operate.ts';

const NAMES_TOLD = 3;

export interface Undone extends Done {
  /** The items that have been edited since, and so were left as they are. */
  leftAlone: number[];
}

interface Target {
  id: number;
  collectionId: number;
  summary: string;
  records: RecordChange[];
}

async function lockTarget({ em, role, actor }: Operation, id: number): Promise<Target> {
  const [target] = await runSql(
    em,
    sql<Target & { canUndo: boolean; actor: string }>`
      select id, collection_id as "collectionId", summary, records, actor,
             undone_at is null and not is_undo as "canUndo"
      from operation where id = ${id} for no key update`,
  );
  if (target === undefined)
    throw new Problem('not-found', 'That step is no longer in the history.');
  if (!target.canUndo) throw new Problem('conflict', 'That step has already been undone.');
  const changedCollection = target.records.some(({ table }) => table === 'collection');
  if (changedCollection && role !== 'owner' && target.actor !== actor) {
    throw new Problem('forbidden', 'Only an owner can undo someone else’s change to a collection.');
  }
  return target;
}

function editedAfter(version: Sql): Sql {
  return sql`exists (
    select from item_change as later
    where later.item_id = item.id and later.version > ${version} and not later.cancelled
  )`;
}

/** Puts back the items that the target changed, and returns those that it must leave. */
async function undoChanges(operation: Operation, target: Target): Promise<number[]> {
  const standing = sql`change.operation_id = ${target.id} and not change.cancelled`;
  const ids = await lockItems(
    operation.em,
    sql`id in (select item_id from item_change as change where ${standing})`,
  );
  const cancelled = await runSql(
    operation.em,
    sql<{ id: number }>`
      update item_change as change set cancelled = true from item
      where ${standing} and item.id = change.item_id and not ${editedAfter(sql`change.version`)}
      returning item.id`,
  );
  const undone = new Set(cancelled.map(({ id }) => id));
  await changeItems(
    operation,
    sql`select item_id, before from item_change
        where operation_id = ${target.id} and item_id = any(${[...undone]})`,
  );
  return ids.filter((id) => !undone.has(id));
}

/** Moves the items that the target added to the trash, and returns those that it must leave. */
async function undoAdditions(operation: Operation, target: Target): Promise<number[]> {
  const added = sql`origin_id = ${target.id} and deleted_at is null`;
  const ids = await lockItems(operation.em, added);
  const edited = new Set(await lockItems(operation.em, sql`${added} and ${editedAfter(sql`1`)}`));
  const untouched = ids.filter((id) => !edited.has(id));
  await patchItems(operation, untouched, sql`jsonb_build_object('deleted_at', ${now()}::text)`);
  return [...edited];
}

/** Whether the record is as the target left it, and no item has since come to need one that it added. */
async function canPutBack(
  { em }: Operation,
  target: Target,
  { table, id, before, after }: RecordChange,
): Promise<boolean> {
  const needs =
    table === 'collection'
      ? sql`item.collection_id = stored.id`
      : sql`item.collection_id = stored.collection_id and item.custom ? stored.key`;
  const isNewer = sql`(item.origin_id >= ${target.id} or exists (
    select from item_change where item_id = item.id and operation_id >= ${target.id} and not cancelled
  ))`;
  const isNeeded =
    before.deleted_at && table !== 'saved_view'
      ? sql`exists (select from item where ${needs} and item.deleted_at is null and ${isNewer})`
      : sql`false`;
  const found = await runSql(
    em,
    sql`select from ${sql.table(table)} as stored
        where id = ${id} and not ${isNeeded}
          and stored = jsonb_populate_record(stored, ${JSON.stringify(after)})`,
  );
  return found.length > 0;
}

async function undoRecords(operation: Operation, target: Target): Promise<RecordChange[]> {
  const left: RecordChange[] = [];
  for (const record of target.records.toReversed()) {
    if (await canPutBack(operation, target, record))
      await changeRecord(operation, record, record.before);
    else left.unshift(record);
  }
  return left;
}

async function describeLeft({ em }: Operation, ids: number[]): Promise<string> {
  const items = await runSql(
    em,
    sql<{
      name: string;
    }>`select name from item where id = any(${ids.slice(0, NAMES_TOLD)}) order by id`,
  );
  const names =
    items.map(({ name }) => named(name)).join(', ') + (ids.length > NAMES_TOLD ? ', …' : '');
  return `Left ${counted(ids.length, 'item')} alone, edited since: ${names}`;
}

/** Takes an operation back. What has been edited since is left alone, and can be undone later. */
export function undo(catalogue: Catalogue, operationId: number): Promise<Undone> {
  async function work(operation: Operation): Promise<Report & Pick<Undone, 'leftAlone'>> {
    const target = await lockTarget(operation, operationId);
    const leftAlone = [
      ...(await undoChanges(operation, target)),
      ...(await undoAdditions(operation, target)),
    ];
    const leftRecords = await undoRecords(operation, target);
    const isWhole = leftAlone.length + leftRecords.length === 0;
    await runSql(
      operation.em,
      sql`update operation
          set records = ${JSON.stringify(leftRecords)}, undone_at = ${isWhole ? now() : null}
          where id = ${target.id}`,
    );

    const didSome = isWhole || operation.itemCount + operation.records.length > 0;
    const sentences = [`${didSome ? 'Undid' : 'Could not undo'}: ${target.summary}`];
    if (leftAlone.length > 0) sentences.push(await describeLeft(operation, leftAlone));
    else if (!isWhole) sentences.push('What has been changed or used since was left alone');
    return { collectionId: target.collectionId, summary: sentences.join('. '), leftAlone };
  }
  return operate(catalogue, work, { isUndo: true });
}

import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { RecordChange } from '#entities/operation.ts';
import { ADVISORY_LOCKS } from '#lib/db/advisory-locks.ts';
import { runSql, runSqlRow } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { longTransaction } from '#lib/db/time-limit.ts';
import { LEAVE_LARGE_LOTS } from '#lib/search/word-lots.ts';
import { settlingOnce } from '#lib/tallies/keep-tallies.ts';

/** An operation in progress. Its entity manager is inside the transaction. */
export interface Operation extends Catalogue {
  id: number;
  isUndo: boolean;
  /** How many items it has added or changed so far. */
  itemCount: number;
  records: RecordChange[];
}

export interface Report {
  collectionId: number;
  /** What was done, as the history will show it. */
  summary: string;
}

export interface Done {
  /** What `undo` takes. Null if nothing changed, and for an undo itself. */
  operationId: number | null;
  summary: string;
}

/** Every write goes through here: one transaction holds both the change and its history. */
export function operate<Result extends Report>(
  catalogue: Catalogue,
  work: (operation: Operation) => Promise<Result>,
  { isUndo = false, fileHash = null }: { isUndo?: boolean; fileHash?: string | null } = {},
): Promise<Omit<Result, 'collectionId'> & Done> {
  async function record(em: EntityManager): Promise<Omit<Result, 'collectionId'> & Done> {
    // The lock keeps a file that is in storage, but not yet recorded, from being swept away as unused.
    await runSql(
      em,
      sql`select pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.imageFiles}), ${LEAVE_LARGE_LOTS}`,
    );
    const { id } = await runSqlRow(
      em,
      sql<{ id: number }>`
        insert into operation (summary, actor, is_undo, file_hash)
        values ('', ${catalogue.actor}, ${isUndo}, ${fileHash}) returning id`,
    );
    const operation: Operation = { ...catalogue, em, id, isUndo, itemCount: 0, records: [] };
    const { collectionId, ...result } = await work(operation);

    if (operation.itemCount + operation.records.length === 0) {
      await runSql(em, sql`delete from operation where id = ${id}`);
      return { ...result, operationId: null };
    }
    await runSql(
      em,
      sql`update operation
          set collection_id = ${collectionId}, summary = ${result.summary},
              records = ${JSON.stringify(operation.records)}
          where id = ${id}`,
    );
    return { ...result, operationId: isUndo ? null : id };
  }
  return longTransaction(catalogue.em, (em) => settlingOnce(em, () => record(em)));
}

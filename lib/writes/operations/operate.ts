import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { type RecordChange, Operation as StoredOperation } from '#entities/operation.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { isImportRunning, withoutWaitingForImport } from '#lib/storage/database/running-import.ts';
import { longTransaction } from '#lib/storage/database/time-limit.ts';
import { deferringRollups } from '#lib/storage/rollups/keep-rollups.ts';
import { skipPendingListMerge } from '#lib/storage/search-index/pending-list.ts';

/** An operation in progress. Its entity manager is inside the transaction. */
export interface Operation extends RequestContext {
  id: number;
  isUndo: boolean;
  isBulk: boolean;
  fileHash: string | null;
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
  /** What `undo` takes. Null if nothing changed. */
  operationId: number | null;
  summary: string;
  /** Set for an undo, since taking that back is a redo. */
  isUndo?: boolean;
}

interface OperationOptions {
  /** Set for an import, a bulk change or a renaming, which do not count as editing each item. */
  isBulk?: boolean;
  fileHash?: string | null;
  /**
   * No other operation runs meanwhile. One that had checked its values against a field's old type
   * would otherwise store them under the new.
   */
  isExclusive?: boolean;
}

/** The first lock keeps a file that is in storage, but not yet recorded, from being swept away. */
async function takeLocks(em: EntityManager, isExclusive: boolean): Promise<void> {
  const lock = isExclusive ? sql`pg_advisory_xact_lock` : sql`pg_advisory_xact_lock_shared`;
  await runSql(
    em,
    sql`select pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.imageFiles}),
               ${lock}(${ADVISORY_LOCKS.fieldTypes})`,
  );
}

/** Every write goes through here: one transaction holds both the change and its history. */
export function operate<Result extends Report>(
  context: RequestContext,
  work: (operation: Operation) => Promise<Result>,
  { isBulk = false, fileHash = null, isExclusive = false }: OperationOptions = {},
): Promise<Omit<Result, 'collectionId'> & Done> {
  async function record(em: EntityManager): Promise<Omit<Result, 'collectionId'> & Done> {
    await takeLocks(em, isExclusive);
    const id = await em.insert(StoredOperation, { summary: '', actor: context.actor });
    const operation: Operation = {
      ...context,
      em,
      id,
      isUndo: false,
      isBulk,
      fileHash,
      itemCount: 0,
      records: [],
    };
    const { collectionId, ...result } = await work(operation);

    if (operation.itemCount + operation.records.length === 0) {
      await em.nativeDelete(StoredOperation, id);
      return { ...result, operationId: null };
    }
    await em.nativeUpdate(StoredOperation, id, {
      collection: collectionId,
      summary: result.summary,
      records: operation.records,
      isUndo: operation.isUndo,
      isBulk: operation.isBulk,
      fileHash: operation.fileHash,
    });
    return { ...result, operationId: id, ...(operation.isUndo && { isUndo: true }) };
  }
  async function besideImports(em: EntityManager): ReturnType<typeof record> {
    if (!(await isImportRunning(em))) return record(em);
    await skipPendingListMerge(em);
    // Every other write would queue behind an exclusive one for as long as that waited.
    const waits = context.waitsForImports && !isExclusive;
    return waits ? record(em) : withoutWaitingForImport(em, () => record(em));
  }
  return longTransaction(context.em, (em) => deferringRollups(em, () => besideImports(em)));
}

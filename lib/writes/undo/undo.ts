import { Item } from '#entities/item.ts';
import { Operation as StoredOperation } from '#entities/operation.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { type Done, operate, type Operation, type Report } from '#lib/writes/operations/operate.ts';
import { undoAdditions, undoChanges } from './undo-items.ts';
import { undoRecords } from './undo-records.ts';
import { lockTarget } from './undo-target.ts';
import { changedTypes, refitLaterValues, undoTypes } from './undo-types.ts';

const NAMES_TOLD = 3;

const UNDOING = { done: 'Undid', failed: 'Could not undo' };
const REDOING = { done: 'Redid', failed: 'Could not redo' };
const EARLIER_VERB = new RegExp(`^(${UNDOING.done}|${REDOING.done}): `);

export interface Undone extends Done {
  /** The items that have been edited since, and so were left as they are. */
  leftAlone: number[];
}

async function describeLeft({ em }: Operation, ids: number[]): Promise<string> {
  const items = await em.find(Item, ids.slice(0, NAMES_TOLD), {
    fields: ['name'],
    orderBy: { id: 'asc' },
  });
  const names =
    items.map(({ name }) => named(name)).join(', ') + (ids.length > NAMES_TOLD ? ', …' : '');
  return `Left ${counted(ids.length, 'item')} alone, edited since: ${names}`;
}

/**
 * Takes an operation back. An item is left alone if one of the same fields has been changed since,
 * and can be undone later. Taking back an undo is a redo, which is then a step like any other.
 */
export async function undo(context: RequestContext, operationId: number): Promise<Undone> {
  async function work(
    operation: Operation,
  ): Promise<Report & Pick<Undone, 'leftAlone'> & { remarks: string[] }> {
    const target = await lockTarget(operation.em, context, operationId);
    operation.isUndo = !target.isUndo;
    operation.isBulk = target.isBulk;
    // The values that a redo brings back are the import's, and not edits.
    operation.fileHash = target.fileHash;
    await undoTypes(operation, target);
    const leftAlone = [
      ...(await undoChanges(operation, target)),
      ...(await undoAdditions(operation, target)),
    ];
    await refitLaterValues(operation, target);
    const leftRecords = await undoRecords(operation, target);
    const isWhole = leftAlone.length + leftRecords.length === 0;
    await operation.em.nativeUpdate(StoredOperation, target.id, {
      records: leftRecords,
      undoneAt: isWhole ? new Date() : null,
    });

    const verbs = target.isUndo ? REDOING : UNDOING;
    const didSome = isWhole || operation.itemCount + operation.records.length > 0;
    const summary = `${didSome ? verbs.done : verbs.failed}: ${target.summary.replace(EARLIER_VERB, '')}`;
    const remarks: string[] = [];
    if (leftAlone.length > 0) remarks.push(await describeLeft(operation, leftAlone));
    else if (!isWhole) remarks.push('What has been changed or used since was left alone');
    if (!didSome) remarks.push('Undo the later step that changed the same field first');
    return { collectionId: target.collectionId, summary, remarks, leftAlone };
  }
  const isExclusive = await changedTypes(context.em, operationId);
  // The remarks stay out of the history, where a redo would repeat them.
  const { remarks, ...undone } = await operate(context, work, { isExclusive });
  return { ...undone, summary: [undone.summary, ...remarks].join('. ') };
}

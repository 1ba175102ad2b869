import type { EntityManager } from '@mikro-orm/postgresql';
import { Operation, type RecordChange } from '#entities/operation.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { mayUndo, type Undoer } from '#lib/writes/undo/undo-target.ts';

const PAGE_SIZE = 50;

export interface OperationDto {
  id: number;
  summary: string;
  actor: string;
  at: string;
  status: 'standing' | 'undone' | 'undo';
  /** Whether the reader may take it back, which for an undo is a redo. */
  canUndo: boolean;
  records: RecordChange[];
}

export interface OperationPage {
  operations: OperationDto[];
  /** What to pass as `before` for the next page, if there is one. */
  next: number | null;
}

/** What has been done in a collection, newest first. */
export async function listOperations(
  em: EntityManager,
  slug: string,
  before: number | null,
  reader?: Undoer,
): Promise<OperationPage> {
  const { id: collection } = await getCollection(em, slug);
  const found = await em.find(
    Operation,
    { collection, ...(before === null ? {} : { id: { $lt: before } }) },
    {
      fields: ['summary', 'actor', 'createdAt', 'isUndo', 'undoneAt', 'records'],
      orderBy: { id: 'desc' },
      limit: PAGE_SIZE + 1,
    },
  );
  const operations = found
    .slice(0, PAGE_SIZE)
    .map(({ id, summary, actor, createdAt, isUndo, undoneAt, records }): OperationDto => ({
      id,
      summary,
      actor,
      at: createdAt.toISOString(),
      status: undoneAt ? 'undone' : isUndo ? 'undo' : 'standing',
      canUndo: !undoneAt && reader !== undefined && mayUndo(reader, { actor, records }),
      records,
    }));
  return { operations, next: found.length > PAGE_SIZE ? (operations.at(-1)?.id ?? null) : null };
}

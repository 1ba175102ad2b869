import type { EntityManager } from '@mikro-orm/postgresql';
import { Operation } from '#entities/operation.ts';
import { getCollection } from '#lib/collections/get-collection.ts';

const PAGE_SIZE = 50;

export interface OperationDto {
  id: number;
  summary: string;
  actor: string;
  at: string;
  status: 'standing' | 'undone' | 'undo';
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
): Promise<OperationPage> {
  const { id: collection } = await getCollection(em, slug);
  const found = await em.find(
    Operation,
    { collection, ...(before === null ? {} : { id: { $lt: before } }) },
    {
      fields: ['summary', 'actor', 'createdAt', 'isUndo', 'undoneAt'],
      orderBy: { id: 'desc' },
      limit: PAGE_SIZE + 1,
      disableIdentityMap: true,
    },
  );
  const operations = found
    .slice(0, PAGE_SIZE)
    .map(({ id, summary, actor, createdAt, isUndo, undoneAt }): OperationDto => ({
      id,
      summary,
      actor,
      at: createdAt.toISOString(),
      status: isUndo ? 'undo' : undoneAt ? 'undone' : 'standing',
    }));
  return { operations, next: found.length > PAGE_SIZE ? (operations.at(-1)?.id ?? null) : null };
}

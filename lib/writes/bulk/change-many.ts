import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { itemDraft, itemDraftSchema } from '#lib/fields/item/item-draft.ts';
import { itemInputSchema } from '#lib/fields/item/item-input.ts';
import { type CollectionDto, getCollection } from '#lib/reads/collections/get-collection.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import { filterSql } from '#lib/reads/filters/filter-sql.ts';
import { filterSchema, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { countItems } from '#lib/reads/items/count-items.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { ensureTerms } from '#lib/storage/terms/ensure-terms.ts';
import { findTerms } from '#lib/storage/terms/find-terms.ts';
import { setValues } from '#lib/writes/editing/edit-item.ts';
import { lockItems, patchItems } from '#lib/writes/operations/change-items.ts';
import { type Done, operate, type Operation, type Report } from '#lib/writes/operations/operate.ts';
import { requireCount } from '#lib/writes/operations/require-count.ts';
import { rewrittenTopics } from '#lib/writes/terms/rewrite-topics.ts';
import { TO_TRASH } from '#lib/writes/trash/trash-item.ts';
import {
  type BulkChange,
  type BulkRequest,
  bulkRequestSchema,
  type Selection,
  selectionSchema,
} from './bulk-request.ts';
import { moveItems } from './move-items.ts';

export async function selectionSql(
  em: EntityManager,
  slug: string,
  selection: Selection,
): Promise<Sql> {
  const filter = 'filter' in selection ? parseQuery(filterSchema, selection.filter) : NO_FILTER;
  const matching = filterSql(filter, await findScope(em, slug, filter));
  return 'ids' in selection
    ? sql`${matching} and item.id = any(${selection.ids})`
    : sql`${matching} and item.id <> all(${selection.except})`;
}

/** How many items a change would apply to, for the user to see first. */
export async function countSelection(
  em: EntityManager,
  slug: string,
  given: Selection,
): Promise<number> {
  const where = await selectionSql(em, slug, checkInput(selectionSchema, given));
  return countItems(em, where);
}

async function apply(
  operation: Operation,
  collection: CollectionDto,
  ids: number[],
  change: BulkChange,
): Promise<string> {
  const items = (changed: number[]): string => counted(changed.length, 'item');
  switch (change.kind) {
    case 'set': {
      const input = checkInput(itemInputSchema(collection), change.values);
      // `year` and `yearEnd` are set together: an item's own end year might precede the new year.
      const { year = null, yearEnd = null } = input;
      checkInput(itemDraftSchema, itemDraft({ name: 'Any', year, yearEnd }));
      const values = input.year === undefined ? input : { ...input, yearEnd };
      return `Edited ${items(await setValues(operation, collection.id, ids, values))}`;
    }
    case 'topics': {
      const added = await ensureTerms(operation.em, 'topic', collection.id, change.add);
      const removed = await findTerms(operation.em, 'topic', collection.id, change.remove);
      const topics = rewrittenTopics(new Map(removed.map((id) => [id, null])), [...added.values()]);
      const patch = sql`jsonb_build_object('topic_ids', ${topics})`;
      return `Changed the topics of ${items(await patchItems(operation, ids, patch))}`;
    }
    case 'move': {
      const target = await getCollection(operation.em, change.slug);
      return `Moved ${items(await moveItems(operation, ids, collection.id, target.id))} to ${named(target.name)}`;
    }
    case 'trash':
      return `Moved ${items(await patchItems(operation, ids, TO_TRASH))} to the trash`;
  }
}

/** Changes all of the selected items or none, in statements that each cover the whole set. */
export function changeMany(
  context: RequestContext,
  slug: string,
  request: BulkRequest,
): Promise<Done> {
  async function work(operation: Operation): Promise<Report> {
    const { selection, count, change } = checkInput(bulkRequestSchema, request);
    const collection = await getCollection(operation.em, slug);
    const ids = await lockItems(operation.em, await selectionSql(operation.em, slug, selection));
    requireCount(ids.length, count);
    return {
      collectionId: collection.id,
      summary: await apply(operation, collection, ids, change),
    };
  }
  return operate(context, work, { isBulk: true });
}

import { Problem } from '#lib/basics/errors/problem.ts';
import type { CustomValues } from '#lib/fields/custom/custom-value.ts';
import { type CollectionDto, findCollectionWhere } from '#lib/reads/collections/get-collection.ts';
import { missingItem } from '#lib/reads/items/locate-item.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { type Done, operate, type Operation } from '#lib/writes/operations/operate.ts';

export interface ItemVersion {
  id: number;
  /** The version that the caller saw. Without it, the change applies to whichever is there. */
  version?: number;
}

export interface LockedItem {
  id: number;
  name: string;
  version: number;
  year: number | null;
  yearEnd: number | null;
  currency: string | null;
  custom: CustomValues;
  collection: Pick<CollectionDto, 'id' | 'currency' | 'customFields'>;
}

async function lockItem({ em }: Operation, id: number, inTrash: boolean): Promise<LockedItem> {
  // The collection is read afterwards. A join would find no row if the item moved while this waited.
  const item = await kysely(em)
    .selectFrom('item')
    .select([
      'id',
      'name',
      'version',
      'year',
      'year_end as yearEnd',
      'price_currency as currency',
      'custom',
      'collection_id as collectionId',
    ])
    .where('id', '=', id)
    .$if(!inTrash, (query) => query.where('deleted_at', 'is', null))
    .forNoKeyUpdate()
    .executeTakeFirst();
  const collection = item && (await findCollectionWhere(em, { id: item.collectionId }));
  if (item === undefined || collection === undefined) throw await missingItem(em, id);
  return { ...item, collection };
}

/** An operation on one item, refused if the item has changed since the caller saw it. */
export function changeItem(
  context: RequestContext,
  { id, version }: ItemVersion,
  work: (operation: Operation, item: LockedItem) => Promise<string>,
  { evenInTrash = false } = {},
): Promise<Done> {
  return operate(context, async (operation) => {
    const item = await lockItem(operation, id, evenInTrash);
    if (version !== undefined && version !== item.version) {
      throw new Problem(
        'conflict',
        `The item has been changed meanwhile: its version is ${item.version}, not ${version}.`,
      );
    }
    return { collectionId: item.collection.id, summary: await work(operation, item) };
  });
}

import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { CustomValues } from '#lib/fields/custom/custom-value.ts';
import { customFieldsSql } from '#lib/reads/collections/custom-sql.ts';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';
import { missingItem } from '#lib/reads/items/locate-item.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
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
  // The lock comes first and alone: a join that had to wait would not see a move made meanwhile.
  await runSql(em, sql`select from item where id = ${id} for no key update`);
  const [item] = await runSql(
    em,
    sql<LockedItem>`
      select item.id, item.name, version, year, year_end as "yearEnd", price_currency as currency, custom,
             json_build_object(
               'id', collection.id, 'currency', currency,
               'customFields', ${customFieldsSql(sql`collection.id`)}
             ) as collection
      from item join collection on collection.id = collection_id
      where item.id = ${id} and collection.deleted_at is null and (${inTrash} or item.deleted_at is null)`,
  );
  if (item === undefined) throw await missingItem(em, id);
  return item;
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

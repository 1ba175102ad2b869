import { sql } from 'kysely';
import type { CollectionDto } from '#lib/collections/get-collection.ts';
import { customFieldsSql } from '#lib/custom/custom-sql.ts';
import type { CustomValues } from '#lib/custom/custom-value.ts';
import { runSql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { Problem } from '#lib/errors/problem.ts';
import { type Done, operate, type Operation } from '#lib/history/operate.ts';
import { missingItem } from '#lib/items/locate-item.ts';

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
  catalogue: Catalogue,
  { id, version }: ItemVersion,
  work: (operation: Operation, item: LockedItem) => Promise<string>,
  { evenInTrash = false } = {},
): Promise<Done> {
  return operate(catalogue, async (operation) => {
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

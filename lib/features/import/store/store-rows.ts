import { prepareInsert } from '#lib/writes/editing/insert-items.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { inBatches } from './batches.ts';
import type { KeyMatcher } from './match-keys.ts';
import type { ReadItem } from './store-pictures.ts';
import { updateMatched } from './update-matched.ts';

export interface ImportCounts {
  /** The rows that were read: those added, changed and unchanged together. */
  items: number;
  images: number;
  added: number;
  changed: number;
  unchanged: number;
}

export const NO_ROWS: ImportCounts = { items: 0, images: 0, added: 0, changed: 0, unchanged: 0 };

interface Destination {
  collectionId: number;
  /** Finds the stored item that a row updates. If it is absent, every row is added. */
  match: KeyMatcher | undefined;
  /** The fields that an update may touch. */
  fields: string[];
}

export async function storeRows(
  operation: Operation,
  { collectionId, match, fields }: Destination,
  rows: AsyncIterable<ReadItem>,
): Promise<ImportCounts> {
  const counts = { ...NO_ROWS };
  let inserting: Promise<unknown> = Promise.resolve();
  try {
    // The next batch is read while PostgreSQL works on the last one.
    for await (const batch of inBatches(rows)) {
      await inserting;
      const ids = (await match?.(batch)) ?? [];
      const matched = batch.flatMap((item, index) =>
        ids[index] === undefined ? [] : [{ id: ids[index], item }],
      );
      const added = batch.filter((_, index) => ids[index] === undefined);
      counts.changed += await updateMatched(operation, collectionId, fields, matched);

      const insert = await prepareInsert(operation, collectionId, added);
      inserting = insert();
      inserting.catch(() => undefined); // Its failure is thrown where it is awaited.
      counts.added += added.length;
      counts.items += batch.length;
      counts.images += batch.flatMap(({ images }) => images).length;
    }
  } finally {
    await inserting;
  }
  return { ...counts, unchanged: counts.items - counts.added - counts.changed };
}

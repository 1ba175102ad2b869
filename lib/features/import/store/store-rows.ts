import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { prepareInsert } from '#lib/writes/editing/insert-items.ts';
import { lockItems, patchItems } from '#lib/writes/operations/change-items.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { TO_TRASH } from '#lib/writes/trash/trash-item.ts';
import { inBatches } from '../batches.ts';
import { describeClash } from '../update/key-clash.ts';
import type { KeyMatcher, MatchScope } from '../update/match-keys.ts';
import { CLASH_ADVICE } from '../update/update-rules.ts';
import type { ReadItem } from './store-pictures.ts';
import { updateMatched } from './update-matched.ts';

export const NO_ROWS = {
  /** The rows that were read: those added, changed and unchanged together. */
  items: 0,
  images: 0,
  added: 0,
  changed: 0,
  unchanged: 0,
  /** Values that were edited in Vitrine, and differ in the file. The rules say which side won. */
  edited: 0,
  trashed: 0,
};

export type ImportCounts = typeof NO_ROWS;

async function trashMissing(
  operation: Operation,
  { collectionId, trashMissing: agreed }: MatchScope,
  matcher: KeyMatcher,
): Promise<number> {
  const gone = (await matcher.unmatched()).filter(({ wasAddedByHand }) => !wasAddedByHand);
  const ids = await lockItems(
    operation.em,
    sql`id = any(${gone.map(({ id }) => id)}) and collection_id = ${collectionId} and deleted_at is null`,
  );
  if (typeof agreed === 'number' && agreed !== ids.length) {
    const change = `The collection has changed, and the file now lacks ${counted(ids.length, 'item')}.`;
    throw new Problem('conflict', `${change} Nothing was imported.`);
  }
  return (await patchItems(operation, ids, TO_TRASH)).length;
}

/** Without a matcher, every row is added. */
export async function storeRows(
  operation: Operation,
  scope: MatchScope,
  matcher: KeyMatcher | undefined,
  rows: AsyncIterable<ReadItem>,
): Promise<ImportCounts> {
  const counts = { ...NO_ROWS };
  let inserting: Promise<unknown> = Promise.resolve();
  try {
    // The next batch is read while PostgreSQL works on the last one.
    for await (const batch of inBatches(rows)) {
      await inserting;
      const matches = (await matcher?.match(batch)) ?? [];
      const clash = matches.find((match) => match.clash)?.clash;
      if (clash)
        throw new Problem('invalid', `${await describeClash(operation.em, clash)} ${CLASH_ADVICE}`);

      const ids = matches.map(({ id }) => id);
      const matched = batch.flatMap((item, index) =>
        ids[index] === undefined ? [] : { ...item, id: ids[index] },
      );
      const added = batch.filter((_, index) => ids[index] === undefined);
      const { changed, edited } = await updateMatched(operation, scope, matched);

      const insert = await prepareInsert(operation, scope.collectionId, added);
      inserting = insert();
      inserting.catch(() => undefined); // Its failure is thrown where it is awaited.
      counts.added += added.length;
      counts.changed += changed;
      counts.edited += edited;
      counts.items += batch.length;
      counts.images += batch.flatMap(({ images }) => images).length;
    }
  } finally {
    await inserting;
  }
  if (matcher && scope.trashMissing) counts.trashed = await trashMissing(operation, scope, matcher);
  return { ...counts, unchanged: counts.items - counts.added - counts.changed };
}

import { availableParallelism } from 'node:os';
import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { pMapIterable } from 'p-map';
import { ensureCollection, ensureCustomFields } from '#lib/collections/ensure-collection.ts';
import { runSql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import type { FileStore } from '#lib/images/file-store.ts';
import { type NewItem, prepareInsert } from '#lib/items/insert-items.ts';
import type { ImportSource, ImportWarning } from '../import-source.ts';
import { inBatches } from './batches.ts';
import { storePictures } from './store-pictures.ts';

/** Each picture in work is held in memory whole. */
const PICTURES_AT_ONCE = Math.min(4, availableParallelism() + 1);

/** Fewer rows than this change no query plan. */
const LARGE_IMPORT = 1_000;

export interface ImportTarget {
  slug: string;
  /** For the collection, if the import creates it. */
  name: string;
  /** Adds nothing to a collection that exists. */
  onlyIfNew?: boolean;
}

export interface ImportWatcher {
  onWarning: (warning: ImportWarning) => void;
  onProgress?: (rowsDone: number) => void;
  /** Cancels the import, which then stores nothing. */
  signal?: AbortSignal;
}

export interface ImportSummary {
  items: number;
  images: number;
}

function withPictures(
  files: FileStore,
  source: ImportSource,
  { onWarning, onProgress, signal }: ImportWatcher,
): AsyncIterable<NewItem> {
  let rowsDone = 0;
  return pMapIterable(
    source.rows(),
    async (row) => {
      signal?.throwIfAborted();
      const item = await storePictures(files, row, onWarning);
      onProgress?.((rowsDone += 1));
      return item;
    },
    { concurrency: PICTURES_AT_ONCE },
  );
}

async function insertAll(
  em: EntityManager,
  collectionId: number,
  items: AsyncIterable<NewItem>,
): Promise<ImportSummary> {
  const summary = { items: 0, images: 0 };
  let inserting: Promise<unknown> = Promise.resolve();
  try {
    // The next batch is read while PostgreSQL works on the last one.
    for await (const batch of inBatches(items)) {
      await inserting;
      const insert = await prepareInsert(em, collectionId, batch);
      inserting = insert();
      inserting.catch(() => undefined); // Its failure is thrown where it is awaited.
      summary.items += batch.length;
      summary.images += batch.flatMap(({ images }) => images).length;
    }
  } finally {
    await inserting;
  }
  return summary;
}

/** Without this the first searches are slow, until autovacuum comes round. */
async function refreshStatistics(em: EntityManager): Promise<void> {
  const tables = sql`item, item_search, item_image, image, country, topic`;
  // The items are stored by now, so a failure here must not be reported as a failed import.
  await runSql(em, sql`vacuum (analyze, skip_locked) ${tables}`).catch(() => undefined);
}

/** The store step: all of the rows in one transaction, or none of them. */
export async function storeImport(
  { em, files }: Catalogue,
  target: ImportTarget,
  source: ImportSource,
  watcher: ImportWatcher,
): Promise<ImportSummary> {
  const summary = await em.transactional(async (tx) => {
    const { id, created } = await ensureCollection(tx, { ...target, currency: source.currency });
    if (target.onlyIfNew && !created) return { items: 0, images: 0 };
    await ensureCustomFields(tx, id, source.customFields);
    const inserted = await insertAll(tx, id, withPictures(files, source, watcher));
    watcher.signal?.throwIfAborted();
    return inserted;
  });
  if (summary.items >= LARGE_IMPORT) await refreshStatistics(em);
  return summary;
}

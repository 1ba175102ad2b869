import { availableParallelism } from 'node:os';
import type { EntityManager } from '@mikro-orm/postgresql';
import { pMapIterable } from 'p-map';
import { Item } from '#entities/item.ts';
import { Operation as StoredOperation } from '#entities/operation.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { refreshStatistics } from '#lib/storage/database/refresh-statistics.ts';
import { announceImport } from '#lib/storage/database/running-import.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { enlargePendingList } from '#lib/storage/search-index/pending-list.ts';
import { ensureCollection } from '#lib/writes/collections/ensure-collection.ts';
import { ensureCustomFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import { type Done, operate, type Operation } from '#lib/writes/operations/operate.ts';
import type { ImportSource, ImportWarning } from '../import-source.ts';
import { keyMatcher } from '../update/match-keys.ts';
import { isUpdate, type UpdateRules } from '../update/update-rules.ts';
import { rememberImport } from './import-destination.ts';
import { type ReadItem, storePictures } from './store-pictures.ts';
import { type ImportCounts, NO_ROWS, storeRows } from './store-rows.ts';

/** Kept low, since each picture is held in memory whole while it is processed. */
const PICTURES_AT_ONCE = Math.min(4, availableParallelism() + 1);

/** From this many rows on, the query planner's statistics are worth refreshing. */
const LARGE_IMPORT = 1_000;

export interface ImportTarget extends UpdateRules {
  slug: string;
  /** The collection's name, if the import creates it. */
  name: string;
  /** Imports nothing if the collection already exists. */
  onlyIfNew?: boolean;
  /** Names the import in the history, and detects a second import of the same file. */
  file?: { name: string; hash: string };
  /** Imports the file even if it has been imported before. */
  again?: boolean;
}

export interface ImportWatcher {
  onWarning: (warning: ImportWarning) => void;
  onProgress?: (rowsDone: number) => void;
  /** Cancels the import, which then stores nothing. */
  signal?: AbortSignal;
}

export type ImportSummary = ImportCounts & Done;

function withPictures(
  files: FileStore,
  source: ImportSource,
  watcher: ImportWatcher,
): AsyncIterable<ReadItem> {
  let rowsDone = 0;
  return pMapIterable(
    source.rows(),
    async (row) => {
      watcher.signal?.throwIfAborted();
      const item = await storePictures(files, row, watcher.onWarning);
      watcher.onProgress?.((rowsDone += 1));
      return item;
    },
    { concurrency: PICTURES_AT_ONCE },
  );
}

export async function refuseRepeat(
  em: EntityManager,
  collectionId: number,
  { file, again, ...rules }: ImportTarget,
): Promise<void> {
  if (file === undefined || isUpdate(rules) || again) return;
  const earlier = await em.find(
    StoredOperation,
    { collection: collectionId, fileHash: file.hash },
    { fields: ['id'] },
  );
  if ((await em.count(Item, { originId: earlier.map(({ id }) => id), deletedAt: null })) > 0) {
    throw new Problem(
      'conflict',
      `${named(file.name)} has been imported into this collection before.`,
      {
        fields: { again: 'would add its items a second time' },
      },
    );
  }
}

function describeImport(
  { items, added, changed, trashed }: ImportCounts,
  { file, ...rules }: ImportTarget,
): string {
  const from = file === undefined ? '' : ` from ${named(file.name)}`;
  if (!isUpdate(rules)) return `Imported ${counted(items, 'item')}${from}`;
  const missing = trashed === 0 ? '' : `, and moved ${counted(trashed, 'item')} to the trash`;
  return `Added ${counted(added, 'item')} and updated ${counted(changed, 'item')}${from}${missing}`;
}

/** Stores all of the rows in one operation, or none of them. */
export async function storeImport(
  context: RequestContext,
  target: ImportTarget,
  source: ImportSource,
  watcher: ImportWatcher,
): Promise<ImportSummary> {
  async function store(operation: Operation, collectionId: number): Promise<ImportCounts> {
    await refuseRepeat(operation.em, collectionId, target);
    await enlargePendingList(operation.em);
    await ensureCustomFields(operation, collectionId, source.customFields);
    const scope = { ...target, collectionId, source };
    const matcher = isUpdate(target)
      ? await keyMatcher(operation.em, scope, watcher.onWarning)
      : undefined;
    const rows = withPictures(operation.files, source, watcher);
    const counts = await storeRows(operation, scope, matcher, rows);
    await rememberImport(operation.em, collectionId, source, target);
    watcher.signal?.throwIfAborted();
    return counts;
  }

  const summary = await operate(
    { ...context, waitsForImports: true },
    async (operation) => {
      await announceImport(operation.em);
      const { id, created } = await ensureCollection(operation, {
        ...target,
        currency: source.currency,
      });
      const counts = target.onlyIfNew && !created ? NO_ROWS : await store(operation, id);
      return { ...counts, collectionId: id, summary: describeImport(counts, target) };
    },
    { isBulk: true, fileHash: target.file?.hash },
  );
  if (summary.added + summary.changed + summary.trashed >= LARGE_IMPORT)
    await refreshStatistics(context.em);
  return summary;
}

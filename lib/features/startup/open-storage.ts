import { prepareDataDir } from '#lib/basics/settings/data-dir.ts';
import type { Settings } from '#lib/basics/settings/settings.ts';
import { saveBackup } from '#lib/features/backup/automatic/save-backup.ts';
import { rebuildStaleIndexes } from '#lib/storage/database/collations/watch-collations.ts';
import { openContext, type Storage } from '#lib/storage/database/context.ts';
import { openEmbeddedServer } from '#lib/storage/database/embedded/embedded-server.ts';
import { migrate } from '#lib/storage/database/migrate.ts';
import { openPool } from '#lib/storage/database/pool.ts';
import { checkSharedFiles } from '#lib/storage/files/check-shared-files.ts';
import { requireImages } from '#lib/storage/images/require-images.ts';
import { refillSearchIndex } from './refill-search-index.ts';

type Location = Pick<Settings, 'dataDir' | 'databaseUrl' | 'shared' | 'secondPlace'>;
type OpenStorage = Storage & AsyncDisposable;

/** Opens and migrates the database without checking the images. Only a restore should do this. */
export async function openDatabase(location: Location): Promise<OpenStorage> {
  const { dataDir, databaseUrl, shared } = location;
  await prepareDataDir(dataDir);
  await checkSharedFiles(location);
  await using opened = new AsyncDisposableStack();

  const server =
    databaseUrl === undefined
      ? await openEmbeddedServer(dataDir)
      : { url: databaseUrl, release: () => Promise.resolve() };
  opened.defer(server.release);
  const pool = await openPool(server);
  opened.defer(() => pool.end());
  const storage = { pool, dataDir, shared, secondPlace: location.secondPlace };
  await rebuildStaleIndexes(pool);
  await migrate(pool, {
    before: () => saveBackup(openContext(storage), 'before-migration'),
    after: refillSearchIndex,
  });

  const kept = opened.move();
  return { ...storage, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

/** Opens the data folder and the database, migrated. Disposing of it closes them again. */
export async function openStorage(location: Location): Promise<OpenStorage> {
  await using onFailure = new AsyncDisposableStack();
  const storage = onFailure.use(await openDatabase(location));
  await requireImages(openContext(storage));
  onFailure.move();
  return storage;
}

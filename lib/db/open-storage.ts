import { saveBackup } from '#lib/backup/automatic/save-backup.ts';
import { prepareDataDir } from '#lib/config/data-dir.ts';
import type { Settings } from '#lib/config/settings.ts';
import { createImageFolder, requireImageFolder } from '#lib/images/guarded-store.ts';
import { hasRecords } from './describe-tables.ts';
import { openEmbeddedServer } from './embedded/embedded-server.ts';
import { migrate } from './migrate.ts';
import { openPool } from './pool.ts';
import { openCatalogue, type Storage } from './storage.ts';

type Location = Pick<Settings, 'dataDir' | 'databaseUrl'>;
type OpenStorage = Storage & AsyncDisposable;

/** Opens the database, migrated, whatever has become of the images. That suits only a restore. */
export async function openDatabase({ dataDir, databaseUrl }: Location): Promise<OpenStorage> {
  await prepareDataDir(dataDir);
  await using opened = new AsyncDisposableStack();

  const server =
    databaseUrl === undefined
      ? await openEmbeddedServer(dataDir)
      : { url: databaseUrl, release: () => Promise.resolve() };
  opened.defer(server.release);
  const pool = await openPool(server);
  opened.defer(() => pool.end());
  await migrate(pool, () => saveBackup(openCatalogue({ pool, dataDir }), 'before-migration'));

  const kept = opened.move();
  return { pool, dataDir, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

/** Opens the data folder and the database, migrated. Disposing of it closes them again. */
export async function openStorage(location: Location): Promise<OpenStorage> {
  await using onFailure = new AsyncDisposableStack();
  const storage = onFailure.use(await openDatabase(location));
  const hasImages = await hasRecords(openCatalogue(storage).em, ['image']);
  await (hasImages ? requireImageFolder : createImageFolder)(storage.dataDir);
  onFailure.move();
  return storage;
}

import { saveBackup } from '#lib/backup/automatic/save-backup.ts';
import { prepareDataDir } from '#lib/config/data-dir.ts';
import type { Settings } from '#lib/config/settings.ts';
import { checkSharedFiles } from '#lib/files/check-shared-files.ts';
import { requireImages } from '#lib/images/require-images.ts';
import { rebuildStaleIndexes } from './collations/follow-collations.ts';
import { openEmbeddedServer } from './embedded/embedded-server.ts';
import { migrate } from './migrate.ts';
import { openPool } from './pool.ts';
import { openCatalogue, type Storage } from './storage.ts';

type Location = Pick<Settings, 'dataDir' | 'databaseUrl' | 'shared' | 'secondPlace'>;
type OpenStorage = Storage & AsyncDisposable;

/** Opens the database, migrated, whatever has become of the images. That suits only a restore. */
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
  await migrate(pool, () => saveBackup(openCatalogue(storage), 'before-migration'));

  const kept = opened.move();
  return { ...storage, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

/** Opens the data folder and the database, migrated. Disposing of it closes them again. */
export async function openStorage(location: Location): Promise<OpenStorage> {
  await using onFailure = new AsyncDisposableStack();
  const storage = onFailure.use(await openDatabase(location));
  await requireImages(openCatalogue(storage));
  onFailure.move();
  return storage;
}

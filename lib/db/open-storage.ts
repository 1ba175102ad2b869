import { prepareDataDir } from '#lib/config/data-dir.ts';
import type { Settings } from '#lib/config/settings.ts';
import { type EmbeddedServer, openEmbeddedServer } from './embedded/embedded-server.ts';
import { migrate } from './migrate.ts';
import { openPool } from './pool.ts';
import type { Storage } from './storage.ts';

/** Opens the data folder and the database, migrated. Disposing of it closes them again. */
export async function openStorage({
  dataDir,
  databaseUrl,
}: Pick<Settings, 'dataDir' | 'databaseUrl'>): Promise<Storage & AsyncDisposable> {
  await prepareDataDir(dataDir);
  await using opened = new AsyncDisposableStack();

  const server: EmbeddedServer =
    databaseUrl === undefined
      ? await openEmbeddedServer(dataDir)
      : { url: databaseUrl, release: () => Promise.resolve() };
  opened.defer(server.release);
  const pool = await openPool(server.url);
  opened.defer(() => pool.end());
  await migrate(pool);

  const kept = opened.move();
  return { pool, dataDir, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

// Saves a small catalogue at the current schema, as a backup and as SQL, for every later version
// to open in its tests. Run it after adding a migration.
import { existsSync } from 'node:fs';
import { mkdir, mkdtempDisposable, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { backupChunks } from '#lib/features/backup/write-backup.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { migrationsList } from '#lib/storage/migrations/index.ts';
import { shownCatalogue } from '#testing/shown-catalogue.ts';
import { fillCatalogue } from '#testing/varied-catalogue.ts';
import { sqlDump } from './sql-dump.ts';

const target = path.join('testing/cases/schemas', migrationsList.at(-1)?.name ?? '');
if (existsSync(target)) {
  console.error(`${target} exists. Delete it first, and only if it has never been released.`);
  process.exit(1);
}

await using folder = await mkdtempDisposable(path.join(tmpdir(), 'vitrine-freeze-'));
await using storage = await openStorage({ dataDir: folder.path, databaseUrl: undefined });
const context = openContext(storage);
await fillCatalogue(context);

const contents = {
  'backup.tar': await Array.fromAsync(backupChunks(context, { withImages: true })),
  'dump.sql': await sqlDump(context.em),
  'shown.json': `${JSON.stringify(await shownCatalogue(context.em), null, 2)}\n`,
};
await mkdir(target, { recursive: true });
for (const [name, content] of Object.entries(contents)) {
  await writeFile(path.join(target, name), content);
}
console.log(`Wrote ${target}.`);

// Fails if the entities describe another schema than the migrations build, and prints the SQL
// that would close the gap: the start of the missing migration.
import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { schemaDrift } from '#lib/storage/database/schema-drift.ts';

await using folder = await mkdtempDisposable(path.join(tmpdir(), 'vitrine-schema-'));
await using storage = await openStorage({ dataDir: folder.path, databaseUrl: undefined });

const drift = await schemaDrift(storage.pool);
if (drift === '') {
  console.log('The entities and the migrations agree.');
} else {
  console.error(`The entities need a migration:\n\n${drift}`);
  process.exitCode = 1;
}

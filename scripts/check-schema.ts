// Fails if the entities describe another schema than the migrations build, and prints the SQL
// that would close the gap: the start of the missing migration.
import { mkdtempDisposable } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { columnFaults } from '#lib/storage/columns/column-faults.ts';
import { schemaDrift } from '#lib/storage/database/schema-drift.ts';

await using folder = await mkdtempDisposable(path.join(tmpdir(), 'vitrine-schema-'));
await using storage = await openStorage({ dataDir: folder.path, databaseUrl: undefined });

const faults = columnFaults(storage.pool);
const drift = await schemaDrift(storage.pool);
if (faults.length > 0) {
  console.error(`${faults.join('\n')}\nSee "Adding a field" in docs/projections.md.`);
  process.exitCode = 1;
} else if (drift === '') {
  console.log('The entities and the migrations agree.');
} else {
  console.error(`The entities need a migration:\n\n${drift}`);
  process.exitCode = 1;
}

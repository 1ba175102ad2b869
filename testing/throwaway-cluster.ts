import { appendFile } from 'node:fs/promises';
import path from 'node:path';
import { createCluster } from '#lib/storage/database/embedded/create-cluster.ts';
import { findPrograms } from '#lib/storage/database/embedded/programs.ts';

const SETTINGS = `
# The data need not survive a power cut.
fsync = off
full_page_writes = off
# Emptying or dropping a table searches the whole cache.
shared_buffers = 128MB
max_wal_size = 256MB
# It would keep visiting every database that a test has left behind.
autovacuum = off
`;

/** Creates the data folder's PostgreSQL as a first start would, but with settings for tests. */
export async function createThrowawayCluster(dataDir, binDir = undefined): Promise<void> {
  const clusterDir = path.join(dataDir, 'postgres');
  await createCluster(await findPrograms(binDir), clusterDir);
  await appendFile(path.join(clusterDir, 'postgresql.conf'), SETTINGS);
}

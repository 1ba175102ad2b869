import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { errorCode, errorMessage } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { ADVISORY_LOCKS } from '../advisory-locks.ts';
import { LOG_FILE, startCluster, stopCluster } from './cluster.ts';
import { clusterUrl, createCluster } from './create-cluster.ts';
import { readPidFile } from './pid-file.ts';
import { findPrograms, type Programs } from './programs.ts';

const ATTEMPTS = 40;
const PAUSE_MS = 250;
const STARTING_OR_STOPPING = '57P03';

export interface EmbeddedServer {
  url: string;
  /** Stops the server, unless another Vitrine process still uses it. */
  release: () => Promise<void>;
}

/**
 * Each process holds a shared lock for as long as it uses the server. PostgreSQL drops the lock
 * when the process dies, so whoever can take it alone is the last one, and stops the server.
 */
async function join(programs: Programs, clusterDir: string): Promise<EmbeddedServer> {
  const port = (await readPidFile(clusterDir))?.port;
  if (port === undefined) throw new Error('PostgreSQL has not opened its port.');
  const url = await clusterUrl(clusterDir, port);

  const lease = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5_000 });
  let connected = true;
  lease.on('error', () => (connected = false));
  await lease.connect();
  const lock = [ADVISORY_LOCKS.embeddedServerUse];
  await lease.query('select pg_advisory_lock_shared($1)', lock);

  async function release(): Promise<void> {
    if (!connected) return;
    await lease.query('select pg_advisory_unlock_shared($1)', lock);
    const { rows } = await lease.query<{ last: boolean }>(
      'select pg_try_advisory_lock($1) as last',
      lock,
    );
    if (rows[0]?.last) await stopCluster(programs, clusterDir);
    await lease.end();
  }
  return { url, release };
}

async function startAndJoin(programs: Programs, clusterDir: string): Promise<EmbeddedServer> {
  // Another process may be starting or stopping the server at this very moment.
  for (let failures = 0; ;) {
    try {
      await startCluster(programs, clusterDir);
      return await join(programs, clusterDir);
    } catch (error) {
      if (errorCode(error) !== STARTING_OR_STOPPING) failures += 1;
      if (failures === ATTEMPTS) throw error;
      await sleep(PAUSE_MS);
    }
  }
}

/** Joins the PostgreSQL in the data folder, creating and starting it if need be. */
export async function openEmbeddedServer(dataDir: string): Promise<EmbeddedServer> {
  const clusterDir = path.join(dataDir, 'postgres');
  const programs = await findPrograms();
  try {
    if (!existsSync(clusterDir)) await createCluster(programs, clusterDir);
    return await startAndJoin(programs, clusterDir);
  } catch (error) {
    const log = path.join(clusterDir, LOG_FILE);
    const detail = existsSync(log) ? `${log} says why` : errorMessage(error).trim();
    throw new Problem('unavailable', `The embedded PostgreSQL did not start: ${detail}.`, {
      cause: error,
    });
  }
}

import pg from 'pg';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { ADVISORY_LOCKS } from '../advisory-locks.ts';
import { LIFT_SESSION_LIMITS } from '../time-limit.ts';
import { stopCluster } from './cluster.ts';
import { clusterUrl, createDatabase } from './create-cluster.ts';
import { readPidFile } from './pid-file.ts';
import type { Programs } from './programs.ts';

const LOCK = [ADVISORY_LOCKS.embeddedServerUse];
const NO_SUCH_DATABASE = '3D000';

export interface Lease {
  url: string;
  port: number;
  /** Resolves if the server goes away. */
  lost: Promise<unknown>;
  release: () => Promise<void>;
}

async function isLastUser(client: pg.Client): Promise<boolean> {
  await client.query('select pg_advisory_unlock_shared($1)', LOCK);
  const { rows } = await client.query<{ last: boolean }>(
    'select pg_try_advisory_lock($1) as last',
    LOCK,
  );
  return rows[0]?.last ?? false;
}

/**
 * Each process holds a shared lock while it uses the server, and PostgreSQL drops the lock if the
 * process dies. A process that can take the lock exclusively is the last user, and stops the
 * server.
 */
export async function takeLease(programs: Programs, clusterDir: string): Promise<Lease> {
  const port = (await readPidFile(clusterDir))?.port;
  if (port === undefined) throw new Error('PostgreSQL has not opened its port.');
  const url = await clusterUrl(clusterDir, port);

  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5_000 });
  const lost = new Promise((resolve) => client.on('error', resolve));
  try {
    await client.connect();
  } catch (error) {
    if (errorCode(error) !== NO_SUCH_DATABASE) throw error;
    await createDatabase(clusterDir, port);
    return takeLease(programs, clusterDir);
  }
  await client.query(LIFT_SESSION_LIMITS);
  await client.query('select pg_advisory_lock_shared($1)', LOCK);

  async function release(): Promise<void> {
    // If the query fails, the server has already stopped.
    if (await isLastUser(client).catch(() => false)) await stopCluster(programs, clusterDir);
    await client.end();
  }
  return { url, port, lost, release };
}

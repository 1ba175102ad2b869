import { existsSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LOG_FILE, startCluster } from './cluster.ts';
import { createCluster } from './create-cluster.ts';
import { type Lease, takeLease } from './lease.ts';
import { findPrograms, type Programs } from './programs.ts';

const ATTEMPTS = 40;
const PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5_000;
const STARTING_OR_STOPPING = '57P03';

export interface EmbeddedServer {
  /** The server's current URL. The port may change after a restart. */
  readonly url: string;
  /** Stops the server, unless another Vitrine process still uses it. */
  release: () => Promise<void>;
}

async function startAndJoin(programs: Programs, clusterDir: string): Promise<Lease> {
  // Another process may be starting or stopping the server at this very moment.
  for (let failures = 0; ;) {
    try {
      await startCluster(programs, clusterDir);
      return await takeLease(programs, clusterDir);
    } catch (error) {
      if (errorCode(error) !== STARTING_OR_STOPPING) failures += 1;
      if (failures === ATTEMPTS) throw error;
      await sleep(PAUSE_MS);
    }
  }
}

/** Starts the server again whenever it goes away, for as long as this process uses it. */
function keepRunning(programs: Programs, clusterDir: string, first: Lease): EmbeddedServer {
  const releasing = new AbortController();
  const { signal } = releasing;
  let lease = first;
  let recovery = Promise.resolve();

  // Retries for ever: the cause may be a full disk, which someone will eventually clear.
  async function recover(): Promise<void> {
    const log = path.join(clusterDir, LOG_FILE);
    console.error(`The embedded PostgreSQL went away, and is being started again. See ${log}.`);
    for (let pause = PAUSE_MS; ;) {
      await sleep(pause, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      try {
        await startCluster(programs, clusterDir, lease.port);
        lease = watched(await takeLease(programs, clusterDir));
        console.error('The embedded PostgreSQL is back.');
        return;
      } catch (error) {
        // PostgreSQL's log has the reason. If the server is starting, retry soon. Otherwise a
        // command could take itself for the last user and stop the server.
        const isOnItsWay = errorCode(error) === STARTING_OR_STOPPING;
        pause = isOnItsWay ? PAUSE_MS : Math.min(pause * 2, LONGEST_PAUSE_MS);
      }
    }
  }

  function watched(taken: Lease): Lease {
    void taken.lost.then(() => {
      if (!signal.aborted) recovery = recover();
    });
    return taken;
  }

  watched(first);
  return {
    get url() {
      return lease.url;
    },
    async release() {
      releasing.abort();
      await recovery;
      await lease.release();
    },
  };
}

/** Connects to the PostgreSQL in the data folder, creating and starting it if need be. */
export async function openEmbeddedServer(
  dataDir: string,
  binDir?: string,
): Promise<EmbeddedServer> {
  const clusterDir = path.join(dataDir, 'postgres');
  const programs = await findPrograms(binDir);
  try {
    if (!existsSync(clusterDir)) await createCluster(programs, clusterDir);
    return keepRunning(programs, clusterDir, await startAndJoin(programs, clusterDir));
  } catch (error) {
    const log = path.join(clusterDir, LOG_FILE);
    const detail = existsSync(log) ? `${log} says why` : errorMessage(error).trim();
    throw new Problem('unavailable', `The embedded PostgreSQL did not start: ${detail}.`, {
      cause: error,
    });
  }
}

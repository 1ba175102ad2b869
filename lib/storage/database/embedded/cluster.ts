import { once } from 'node:events';
import { chmod } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { isStillRunning, readPidFile, removeStalePidFile } from './pid-file.ts';
import { isPostgresAlive } from './postgres-process.ts';
import type { Programs } from './programs.ts';

export const LOG_FILE = 'server.log';

/** Crash recovery after a large import can take minutes. */
const WAIT_SECONDS = 600;
const POLL_EVERY_MS = 50;

/** Fails if the port is taken. Port 0 gives any free one. */
export async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts the server, cleaning up after a killed one. Does nothing if it is already running. */
export async function startCluster(
  programs: Programs,
  clusterDir: string,
  preferredPort = 0,
): Promise<void> {
  const previous = await readPidFile(clusterDir);
  if (previous !== undefined && (await isStillRunning(previous))) return;
  removeStalePidFile(clusterDir, previous);
  // A folder that was copied or restored often comes with another owner and wider permissions.
  await programs.chownToAccount(clusterDir);
  await chmod(clusterDir, 0o700);
  const port = await freePort(preferredPort).catch(() => freePort(0));
  await programs.run(clusterDir, [
    'pg_ctl',
    'start',
    `--log=${LOG_FILE}`,
    `--timeout=${WAIT_SECONDS}`,
    `--options=-p ${port}`,
  ]);
}

/** Waits for the process itself, because `pg_ctl` would also wait for a server started meanwhile. */
export async function stopCluster(programs: Programs, clusterDir: string): Promise<void> {
  const running = await readPidFile(clusterDir);
  if (running === undefined) return;
  await programs.run(clusterDir, ['pg_ctl', 'stop', '--mode=fast', '--no-wait']);
  const deadline = performance.now() + WAIT_SECONDS * 1000;
  while (await isPostgresAlive(running.pid)) {
    if (performance.now() > deadline) {
      throw new Error(`The embedded PostgreSQL did not stop in ${WAIT_SECONDS} seconds.`);
    }
    await sleep(POLL_EVERY_MS);
  }
}

import { once } from 'node:events';
import { chmod, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { isPostgresAlive, pidFile, readPidFile } from './pid-file.ts';
import type { Programs } from './programs.ts';

export const LOG_FILE = 'server.log';

/** Crash recovery after a large import can take minutes. */
const WAIT_SECONDS = '600';

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts the server, clearing what a killed one left. Does nothing if it is running. */
export async function startCluster(programs: Programs, clusterDir: string): Promise<void> {
  const previous = await readPidFile(clusterDir);
  if (previous !== undefined) {
    if (await isPostgresAlive(previous.pid)) return;
    await rm(pidFile(clusterDir), { force: true });
  }
  // A folder that was copied or restored often comes with another owner and wider permissions.
  await programs.handOver(clusterDir);
  await chmod(clusterDir, 0o700);
  await programs.run(clusterDir, [
    'pg_ctl',
    'start',
    `--log=${LOG_FILE}`,
    `--timeout=${WAIT_SECONDS}`,
    `--options=-p ${await freePort()}`,
  ]);
}

export async function stopCluster(programs: Programs, clusterDir: string): Promise<void> {
  await programs.run(clusterDir, ['pg_ctl', 'stop', '--mode=fast', `--timeout=${WAIT_SECONDS}`]);
}

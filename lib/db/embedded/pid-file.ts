import { readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';

export interface Postmaster {
  pid: number;
  /** Absent for a moment while the server starts. */
  port: number | undefined;
}

export function pidFile(clusterDir: string): string {
  return path.join(clusterDir, 'postmaster.pid');
}

/** What PostgreSQL's lock file says. The file outlives a server that was killed. */
export async function readPidFile(clusterDir: string): Promise<Postmaster | undefined> {
  const text = await readFile(pidFile(clusterDir), 'utf8').catch(() => '');
  const [pid = '', , , port = ''] = text.split('\n');
  if (pid === '') return undefined;
  return { pid: Number(pid), port: port === '' ? undefined : Number(port) };
}

/**
 * Removes the lock file of a dead server, but not that of one which another process has started
 * since. Synchronous, so that no start fits between the look and the removal.
 */
export function removePidFile(clusterDir: string, deadPid: number): void {
  const file = pidFile(clusterDir);
  if (readFileSync(file, 'utf8').startsWith(`${deadPid}\n`)) rmSync(file, { force: true });
}

/**
 * Whether the id is still that of a PostgreSQL process. PostgreSQL only asks if the id exists, and
 * so refuses to start when it has gone to another program or to a zombie, as in a container.
 */
export async function isPostgresAlive(pid: number): Promise<boolean> {
  if (process.platform === 'linux') {
    const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
    return /^\d+ \(postgres\) [^ZX]/.test(status);
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

async function outputOf(program: string, args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { windowsHide: true })).stdout;
}

/** Another account's process counts as absent: the cluster's own can always be signalled. */
function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function isNamedPostgres(pid: number, platform: NodeJS.Platform): Promise<boolean> {
  if (platform === 'win32') {
    const row = await outputOf('tasklist', ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh']);
    return /^"postgres\.exe",/im.test(row);
  }
  // macOS gives the program's whole path.
  const row = await outputOf('ps', ['-ww', '-o', 'stat=', '-o', 'comm=', '-p', String(pid)]);
  return /^[^Z]\S*\s+(.*\/)?postgres$/.test(row.trim());
}

/**
 * Whether the id is still that of a PostgreSQL process. PostgreSQL only asks if the id exists, and
 * so refuses to start when it has gone to another program or to a zombie, as in a container.
 */
export async function isPostgresAlive(pid: number, platform = process.platform): Promise<boolean> {
  if (platform === 'linux') {
    const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
    return /^\d+ \(postgres\) [^ZX]/.test(status);
  }
  // Where the name cannot be had, a live server must not be taken for dead.
  return exists(pid) && isNamedPostgres(pid, platform).catch(() => exists(pid));
}

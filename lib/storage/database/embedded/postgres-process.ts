import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

async function outputOf(program: string, args: string[]): Promise<string> {
  return (await promisify(execFile)(program, args, { windowsHide: true })).stdout;
}

/** Another account's process counts as absent, since the cluster's server can always be signalled. */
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
 * Whether the id still belongs to a PostgreSQL process. PostgreSQL itself only checks that the id
 * exists, and so refuses to start if another program or a zombie has it, as happens in containers.
 */
export async function isPostgresAlive(pid: number, platform = process.platform): Promise<boolean> {
  if (platform === 'linux') {
    const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
    return /^\d+ \(postgres\) [^ZX]/.test(status);
  }
  // If the process name cannot be read, a process that exists is assumed to be PostgreSQL.
  return exists(pid) && isNamedPostgres(pid, platform).catch(() => exists(pid));
}

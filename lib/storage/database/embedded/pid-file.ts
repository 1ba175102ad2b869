import { once } from 'node:events';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { connect } from 'node:net';
import path from 'node:path';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { isPostgresAlive } from './postgres-process.ts';

const LOOPBACK = '127.0.0.1';
/** A server writes its id right after creating the file, so a file blank for this long is stale. */
const BLANK_FOR_MS = 5_000;

export interface Postmaster {
  pid: number;
  /** Absent for a moment while the server starts. */
  port: number | undefined;
  /** Whether the server has opened its port. */
  hasListened: boolean;
}

export function pidFile(clusterDir: string): string {
  return path.join(clusterDir, 'postmaster.pid');
}

function parsePidFile(text: string): Postmaster | undefined {
  const [pid = '', , , port = '', , address] = text.split(/\r?\n/);
  if (!/^-?\d+$/.test(pid)) return undefined;
  return {
    // PostgreSQL negates its id in single-user mode.
    pid: Math.abs(Number(pid)),
    port: port === '' ? undefined : Number(port),
    hasListened: address === LOOPBACK,
  };
}

/** What PostgreSQL's lock file says. The file outlives a server that was killed. */
export async function readPidFile(clusterDir: string): Promise<Postmaster | undefined> {
  return parsePidFile(await readFile(pidFile(clusterDir), 'utf8').catch(() => ''));
}

/**
 * Removes the lock file of a dead server, or a file left blank by a power cut, but not that of a
 * server started since. Synchronous, to leave no pause between the check and the removal.
 */
export function removeStalePidFile(clusterDir: string, dead: Postmaster | undefined): void {
  const file = pidFile(clusterDir);
  const status = statSync(file, { throwIfNoEntry: false });
  if (status === undefined) return;
  const named = parsePidFile(readFileSync(file, 'utf8'));
  const isStale = named
    ? named.pid === dead?.pid
    : Math.abs(Date.now() - status.mtimeMs) > BLANK_FOR_MS;
  if (isStale) rmSync(file, { force: true });
}

async function isPortClosed(port: number): Promise<boolean> {
  const probe = connect(port, LOOPBACK);
  try {
    await once(probe, 'connect');
    return false;
  } catch (error) {
    return errorCode(error) === 'ECONNREFUSED';
  } finally {
    probe.destroy();
  }
}

/**
 * Whether the server that wrote the file still runs. After a reboot another PostgreSQL may have its
 * process id, so the port is checked too.
 */
export async function isStillRunning({ pid, port, hasListened }: Postmaster): Promise<boolean> {
  if (!(await isPostgresAlive(pid))) return false;
  return !(hasListened && port !== undefined && (await isPortClosed(port)));
}

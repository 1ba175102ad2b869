import { setTimeout as sleep } from 'node:timers/promises';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { openContext, type Storage } from '#lib/storage/database/context.ts';
import { withLockIfFree } from '#lib/storage/database/with-lock-if-free.ts';
import { imagesNamedIn } from './automatic/images-named-in.ts';
import { BACKUP_JOBS, type BackupJob, lastFailures } from './automatic/last-failures.ts';
import {
  type AutomaticBackup,
  BACKUP_KIND_NAMES,
  BACKUP_KINDS,
  type BackupKind,
  backupStore,
  DAY_MS,
  expiredAmong,
  listBackups,
  listPartialBackups,
} from './automatic/list-backups.ts';
import { saveBackup } from './automatic/save-backup.ts';
import { removeStaleUploads } from './browser/uploaded-backups.ts';
import { copyBackups } from './second-place/copy-backups.ts';
import { releaseImages } from './sweep-images.ts';

const POLL_EVERY_MS = 10 * 60_000;

function isDue(kind: BackupKind, backups: AutomaticBackup[]): boolean {
  const { everyMs } = BACKUP_KINDS[kind];
  if (everyMs === undefined) return false;
  // A backup dated in the future, from a wrong clock, must not postpone new backups.
  const isRecent = ({ madeAt }: AutomaticBackup): boolean =>
    Math.abs(Date.now() - madeAt.getTime()) < everyMs;
  return !backups.some((backup) => backup.kind === kind && isRecent(backup));
}

async function removeOldBackups(storage: Storage): Promise<void> {
  for (const { key, file } of expiredAmong(await listBackups(storage))) {
    const hashes = await imagesNamedIn(storage, file);
    await backupStore(storage).remove(key);
    await releaseImages(openContext(storage), hashes);
  }
}

async function removeAbandonedFiles(storage: Storage): Promise<void> {
  for (const { key, madeAt } of await listPartialBackups(storage)) {
    if (Date.now() - madeAt.getTime() > DAY_MS) await backupStore(storage).remove(key);
  }
}

/** Makes the backup that is due, if one is, and only then deletes those that have expired. */
export async function rotateBackups(storage: Storage, signal?: AbortSignal): Promise<void> {
  // The lock lets only one server do this. The work itself uses separate connections.
  await withLockIfFree(openContext(storage).em, ADVISORY_LOCKS.automaticBackups, async () => {
    await removeAbandonedFiles(storage);
    await removeStaleUploads(storage);
    const backups = await listBackups(storage);
    const due = BACKUP_KIND_NAMES.find((kind) => isDue(kind, backups));
    if (due !== undefined) await saveBackup(openContext(storage), due, signal);
    await removeOldBackups(storage);
  });
}

/** Rotates and copies the backups now and from time to time, until it is disposed of. */
export function scheduleBackups(storage: Storage): AsyncDisposable {
  const stopping = new AbortController();
  const { signal } = stopping;

  async function attempt(job: BackupJob, work: typeof rotateBackups): Promise<void> {
    try {
      await work(storage, signal);
      lastFailures.delete(job);
    } catch (error) {
      if (signal.aborted) return;
      // A file error names the file and a cause that the owner can fix, such as a read-only disk.
      const isFileError = error instanceof Error && 'path' in error;
      const reason = isFileError ? `${error.message}.` : toProblem(error).message;
      const message = `${BACKUP_JOBS[job]} ${reason}`;
      lastFailures.set(job, message);
      console.error(message);
    }
  }
  async function run(): Promise<void> {
    let copying: Promise<void> | undefined;
    while (!signal.aborted) {
      await attempt('save', rotateBackups);
      // Not waited for: a first copy can take days, and the daily backups must go on.
      copying ??= attempt('copy', copyBackups).finally(() => (copying = undefined));
      await sleep(POLL_EVERY_MS, undefined, { signal }).catch(() => undefined);
    }
    await copying;
  }

  const running = run();
  return {
    [Symbol.asyncDispose]() {
      stopping.abort();
      return running;
    },
  };
}

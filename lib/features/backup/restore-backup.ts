import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { openContext, type Storage } from '#lib/storage/database/context.ts';
import { hasRecords } from '#lib/storage/database/describe-tables.ts';
import { refreshStatistics } from '#lib/storage/database/refresh-statistics.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { longTransaction } from '#lib/storage/database/time-limit.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { createImageFolder } from '#lib/storage/files/image-store.ts';
import { openStore } from '#lib/storage/files/open-store.ts';
import { allowMissingImages } from '#lib/storage/images/require-images.ts';
import type { VerifiedArchive } from './archive/verify-archive.ts';
import { saveBackup } from './automatic/save-backup.ts';
import { lockEveryTable, lockOutChanges, replaceRecords } from './replace-records.ts';
import { restoreImages } from './restore-images.ts';
import { beginStep, type RestoreWatcher } from './restore-progress.ts';
import { releaseImages } from './sweep-images.ts';

export interface RestoreOptions extends RestoreWatcher {
  overwrite?: boolean;
  allowMissingImages?: boolean;
}

export interface Restored {
  /** The automatic backup of the records that were overwritten, if there were any. */
  previousRecords: string | undefined;
  missingImages: number;
}

async function refuseOverwrite(em: EntityManager, { overwrite }: RestoreOptions): Promise<void> {
  if (overwrite || !(await hasRecords(em))) return;
  throw new Problem(
    'conflict',
    'This Vitrine already holds data. Add --overwrite to replace all of it with the backup.',
  );
}

/** Thrown when images are missing, unless `allowMissingImages` is set. */
export class ImagesMissing extends Problem {
  readonly count: number;

  constructor(count: number, files: FileStore) {
    super(
      'conflict',
      `The backup needs ${counted(count, 'picture')} that neither it nor ${files.locate('')} ` +
        'holds. Put the pictures there, or add --allow-missing-images.',
    );
    this.count = count;
  }
}

/**
 * Replaces everything with the archive's contents, in one transaction. Image files are written
 * first and none is deleted, so a failure at any point leaves the old records and images intact.
 */
export async function restoreBackup(
  storage: Storage,
  archive: VerifiedArchive,
  options: RestoreOptions = {},
): Promise<Restored> {
  const { signal } = options;
  // No folder check here, because a restore is the only writer that may recreate the image folder.
  const files = openStore(storage, 'images');
  const added: string[] = [];

  async function restore(em: EntityManager): Promise<Restored> {
    // Another restore, or a process that starts meanwhile, waits for this one.
    await runSql(em, sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.migrations})`);
    await runSql(em, sql`select pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.imageFiles})`);
    await refuseOverwrite(em, options);
    const missing = await restoreImages(files, archive, (hash) => added.push(hash), options);
    const { size: unforeseen } = new Set(missing).difference(archive.lostImages);
    if (unforeseen > 0 && !options.allowMissingImages) throw new ImagesMissing(unforeseen, files);

    beginStep(options, 'save', 1);
    // Lock first. A change committed during the backup would be in neither backup nor database.
    await lockOutChanges(em, signal);
    const previousRecords = await saveBackup(openContext(storage), 'before-restore', signal);

    await lockEveryTable(em, signal);
    // Again, since someone may have added a record while the images were written.
    await refuseOverwrite(em, options);
    await replaceRecords(storage.pool, em, archive, options);

    await createImageFolder(storage);
    if (missing.length > 0) await allowMissingImages(storage);
    signal?.throwIfAborted();
    return { previousRecords, missingImages: missing.length };
  }

  const context = openContext(storage);
  try {
    const restored = await longTransaction(context.em, restore);
    await refreshStatistics(context.em);
    return restored;
  } catch (error) {
    // If this fails too, the files stay until `vitrine check --repair`.
    await releaseImages(context, added).catch(() => undefined);
    throw error;
  }
}

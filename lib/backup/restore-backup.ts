import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { ADVISORY_LOCKS } from '#lib/db/advisory-locks.ts';
import { hasRecords } from '#lib/db/describe-tables.ts';
import { refreshStatistics } from '#lib/db/refresh-statistics.ts';
import { runSql } from '#lib/db/run-sql.ts';
import { openCatalogue, type Storage } from '#lib/db/storage.ts';
import { longTransaction } from '#lib/db/time-limit.ts';
import { Problem } from '#lib/errors/problem.ts';
import type { FileStore } from '#lib/files/file-store.ts';
import { openStore } from '#lib/files/open-store.ts';
import { createImageFolder } from '#lib/images/guarded-store.ts';
import { allowMissingImages } from '#lib/images/require-images.ts';
import { releaseImages } from '#lib/images/sweep-images.ts';
import { counted } from '#lib/text/wording.ts';
import type { VerifiedArchive } from './archive/verify-archive.ts';
import { saveBackup } from './automatic/save-backup.ts';
import { lockEveryTable, lockOutChanges, replaceRecords } from './replace-records.ts';
import { restoreImages } from './restore-images.ts';
import { beginStep, type RestoreWatcher } from './restore-progress.ts';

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

/** The refusal that `allowMissingImages` lifts. */
export class ImagesMissing extends Problem {
  readonly count: number;

  constructor(count: number, files: FileStore) {
    super(
      'conflict',
      `The backup needs ${counted(count, 'image')} that neither it nor ${files.locate('')} ` +
        'holds. Put the images there, or add --allow-missing-images.',
    );
    this.count = count;
  }
}

/**
 * Replaces everything with the archive's contents, in one transaction. The image files come first
 * and are only added to, so that a failure at any point leaves the old records with all of theirs.
 */
export async function restoreBackup(
  storage: Storage,
  archive: VerifiedArchive,
  options: RestoreOptions = {},
): Promise<Restored> {
  const { signal } = options;
  // Unguarded, since this is the one writer that may make the image folder again.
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
    // First, or a change that ended during the backup would be in neither it nor the database.
    await lockOutChanges(em, signal);
    const previousRecords = await saveBackup(openCatalogue(storage), 'before-restore', signal);

    await lockEveryTable(em, signal);
    // Again, since someone may have added a record while the images were written.
    await refuseOverwrite(em, options);
    await replaceRecords(storage.pool, em, archive, options);

    await createImageFolder(storage);
    if (missing.length > 0) await allowMissingImages(storage);
    signal?.throwIfAborted();
    return { previousRecords, missingImages: missing.length };
  }

  const catalogue = openCatalogue(storage);
  try {
    const restored = await longTransaction(catalogue.em, restore);
    await refreshStatistics(catalogue.em);
    return restored;
  } catch (error) {
    // Should this fail too, the files merely wait for `vitrine check --repair`.
    await releaseImages(catalogue, added).catch(() => undefined);
    throw error;
  }
}

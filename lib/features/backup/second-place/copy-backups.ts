import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { openContext, type Storage } from '#lib/storage/database/context.ts';
import { withLockIfFree } from '#lib/storage/database/with-lock-if-free.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { imageStore } from '#lib/storage/files/image-store.ts';
import { PARTIAL_MARK } from '#lib/storage/files/write-atomically.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { imagesOf } from '../archive/images-of.ts';
import { verifyArchive } from '../archive/verify-archive.ts';
import { type AutomaticBackup, backupStore, listBackups } from '../automatic/list-backups.ts';
import { copyOriginal } from '../copy-original.ts';
import { openBackup } from '../open-backup.ts';
import { writeCopyLog } from './copy-log.ts';
import { type ReachedPlace, reachSecondPlace } from './reach-second-place.ts';
import { removeOldCopies } from './remove-old-copies.ts';

/** The keys of the complete files. Also deletes partial files left by a killed process. */
async function completeFiles(store: FileStore): Promise<Set<string>> {
  const keys = new Set<string>();
  for await (const key of store.keys()) {
    if (key.includes(PARTIAL_MARK)) await store.remove(key);
    else keys.add(key);
  }
  return keys;
}

/** The images that a backup refers to. Throws if it is damaged, so that it is not copied. */
async function verifiedImages(storage: Storage, { file }: AutomaticBackup): Promise<string[]> {
  try {
    await using archive = await openBackup(storage, file);
    return await Array.fromAsync(imagesOf(await verifyArchive(archive)));
  } catch (cause) {
    throw new Problem('unavailable', `Cannot copy ${file}. ${errorMessage(cause)}`, { cause });
  }
}

/** Copies the newest first, and images before their backup, so that every copy can be restored. */
async function copyNew(storage: Storage, place: ReachedPlace, signal?: AbortSignal): Promise<void> {
  const { log } = place;
  const files = imageStore(storage);
  const records = await completeFiles(place.records);
  const backups = await listBackups(storage);
  const [newest] = backups;
  const due = backups.filter(
    (backup) => !records.has(backup.key) || (backup === newest && log.missingImages > 0),
  );
  if (due.length === 0) return;

  const images = await completeFiles(place.images);
  for (const backup of due) {
    let missing = 0;
    for (const hash of await verifiedImages(storage, backup)) {
      if (images.has(originalKey(hash))) continue;
      if (await copyOriginal(files, place.images, hash, signal)) images.add(originalKey(hash));
      else missing += 1;
    }
    const { key } = backup;
    if (backup === newest) log.missingImages = missing;
    log.copied = [...new Set([...log.copied, key])];
    await writeCopyLog(storage, log);
    if (!records.has(key)) await place.records.write(key, backupStore(storage).stream(key), signal);
  }
}

/** Brings the second place, if there is one, up to date with the automatic backups. */
export async function copyBackups(storage: Storage, signal?: AbortSignal): Promise<void> {
  const { secondPlace } = storage;
  if (secondPlace === undefined) return;
  await withLockIfFree(openContext(storage).em, ADVISORY_LOCKS.backupCopies, async () => {
    const place = await reachSecondPlace(storage, secondPlace);
    try {
      await copyNew(storage, place, signal);
    } finally {
      // Runs after a failure too, because the cause may have been a full disk.
      if (!signal?.aborted) await removeOldCopies(storage, place);
    }
  });
}

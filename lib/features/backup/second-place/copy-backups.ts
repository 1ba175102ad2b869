import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { openContext, type Storage } from '#lib/storage/database/context.ts';
import { whenUnlocked } from '#lib/storage/database/when-unlocked.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { imageStore } from '#lib/storage/files/image-store.ts';
import { PARTIAL_MARK } from '#lib/storage/files/write-whole.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { imagesOf } from '../archive/images-of.ts';
import { verifyArchive } from '../archive/verify-archive.ts';
import { type AutomaticBackup, backupStore, listBackups } from '../automatic/list-backups.ts';
import { copyOriginal } from '../copy-original.ts';
import { openBackup } from '../open-backup.ts';
import { writeCopyLog } from './copy-log.ts';
import { type ReachedPlace, reachSecondPlace } from './reach-second-place.ts';
import { removeOldCopies } from './remove-old-copies.ts';

/** The keys of the whole files. What a kill left half written is cleared on the way. */
async function wholeFiles(store: FileStore): Promise<Set<string>> {
  const keys = new Set<string>();
  for await (const key of store.keys()) {
    if (key.includes(PARTIAL_MARK)) await store.remove(key);
    else keys.add(key);
  }
  return keys;
}

/** The images that a backup names. A damaged one is refused, lest its copy be relied on. */
async function verifiedImages(storage: Storage, { file }: AutomaticBackup): Promise<string[]> {
  try {
    await using archive = await openBackup(storage, file);
    return await Array.fromAsync(imagesOf(await verifyArchive(archive)));
  } catch (cause) {
    throw new Problem('unavailable', `Cannot copy ${file}. ${errorMessage(cause)}`, { cause });
  }
}

/** Newest first, and each backup after its pictures, so that whatever is there can be restored. */
async function copyNew(storage: Storage, place: ReachedPlace, signal?: AbortSignal): Promise<void> {
  const { log } = place;
  const files = imageStore(storage);
  const records = await wholeFiles(place.records);
  const backups = await listBackups(storage);
  const [newest] = backups;
  const due = backups.filter(
    (backup) => !records.has(backup.key) || (backup === newest && log.missingImages > 0),
  );
  if (due.length === 0) return;

  const images = await wholeFiles(place.images);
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
  await whenUnlocked(openContext(storage).em, ADVISORY_LOCKS.backupCopies, async () => {
    const place = await reachSecondPlace(storage, secondPlace);
    try {
      await copyNew(storage, place, signal);
    } finally {
      // Also after a failure, which may have been for want of room.
      if (!signal?.aborted) await removeOldCopies(storage, place);
    }
  });
}

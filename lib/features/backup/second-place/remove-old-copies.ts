import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { imagesNamedIn } from '../automatic/images-named-in.ts';
import { backupsIn, expiredAmong, listBackups } from '../automatic/list-backups.ts';
import { writeCopyLog } from './copy-log.ts';
import type { ReachedPlace } from './reach-second-place.ts';

/**
 * Deletes this installation's expired copies, and the images that only they refer to. Copies from
 * an earlier installation stay, so a new, empty one cannot delete the backups of a lost disk.
 */
export async function removeOldCopies(location: FileLocation, place: ReachedPlace): Promise<void> {
  const { log } = place;
  const copies = await backupsIn(place.records);
  const old = expiredAmong(copies.filter(({ key }) => log.copied.includes(key)));
  if (old.length === 0) return;

  const unneeded = new Set<string>();
  for (const { file } of old) {
    for (const hash of await imagesNamedIn(location, file)) unneeded.add(hash);
  }
  const kept = copies.filter((copy) => !old.includes(copy));
  // Keeps the images of backups not yet copied, which would only have to be sent again.
  for (const { file } of [...kept, ...(await listBackups(location))]) {
    if (unneeded.size === 0) break;
    for (const hash of await imagesNamedIn(location, file)) unneeded.delete(hash);
  }

  for (const { key } of old) await place.records.remove(key);
  for (const hash of unneeded) await place.images.remove(originalKey(hash));
  const copied = kept.map(({ key }) => key).filter((key) => log.copied.includes(key));
  await writeCopyLog(location, { ...log, copied });
}

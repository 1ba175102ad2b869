import { Problem } from '#lib/basics/errors/problem.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { ifMissing } from '#lib/storage/files/if-missing.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { type Archive, openArchive, readArchive } from './archive/open-archive.ts';
import { backupStore } from './automatic/list-backups.ts';
import { imagesBeside, openSecondPlace } from './second-place/second-place.ts';

async function openInBucket(
  stores: FileStore[],
  address: string,
  signal?: AbortSignal,
): Promise<Archive> {
  const store = stores.find((each) => address.startsWith(each.locate('')));
  if (store === undefined) {
    const folders = stores.map((each) => each.locate('')).join(' or ');
    throw new Problem(
      'invalid',
      `Cannot read ${address}: it is not in this Vitrine's ${folders}. ` +
        'Download it first, or give the settings of its bucket.',
    );
  }
  const file = await store.open(address.slice(store.locate('').length)).catch(ifMissing);
  if (file === undefined) {
    throw new Problem('invalid', `Cannot read ${address}: there is no such file.`);
  }
  return readArchive(file, signal);
}

/** Opens a file, or by its `s3://` address a backup in one of this Vitrine's buckets. */
export async function openBackup(
  location: FileLocation,
  address: string,
  signal?: AbortSignal,
): Promise<Archive> {
  const second = location.secondPlace && openSecondPlace(location.secondPlace);
  if (address.startsWith('s3://')) {
    const stores = [backupStore(location), ...(second ? [second.records] : [])];
    return { ...(await openInBucket(stores, address, signal)), imageCopies: second?.images };
  }
  const imageCopies = (await imagesBeside(address)) ?? second?.images;
  return { ...(await openArchive(address, signal)), imageCopies };
}

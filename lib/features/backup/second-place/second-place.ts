import path from 'node:path';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { Place } from '#lib/basics/settings/shared-files.ts';
import { bucketStore } from '#lib/storage/files/bucket/bucket-store.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { folderStore } from '#lib/storage/files/folder-store.ts';
import { guardStore, isFolder } from '#lib/storage/files/guard-store.ts';

/** Live data never uses this folder name, so no setting can put the copies on top of the originals. */
const ROOT = 'vitrine-backups';
const RECORDS = 'records';
const IMAGES = 'images';

/** Backups hold the hashes of passwords. */
export const PRIVATE_FOLDER = 0o700;

/** Holds copies of the automatic backups, and one copy of each original that they refer to. */
export interface SecondPlace {
  /** The path or `s3://` address of the folder that holds both stores. */
  address: string;
  records: FileStore;
  images: FileStore;
}

function inFolder(address: string): SecondPlace {
  async function requirePlace(): Promise<void> {
    if (await isFolder(address)) return;
    throw new Problem(
      'unavailable',
      `The folder ${address} is missing: mount its disk. To begin again there, create it empty.`,
    );
  }
  const store = (area: string): FileStore =>
    guardStore(folderStore(path.join(address, area), PRIVATE_FOLDER), requirePlace);
  return { address, records: store(RECORDS), images: store(IMAGES) };
}

export function openSecondPlace(place: Place): SecondPlace {
  if (place.kind === 'folder') return inFolder(path.join(place.path, ROOT));
  return {
    address: `s3://${place.name}/${place.prefix}${ROOT}`,
    records: bucketStore(place, `${ROOT}/${RECORDS}`),
    images: bucketStore(place, `${ROOT}/${IMAGES}`),
  };
}

/** The images stored beside an archive in a second place, so that restoring it needs no setting. */
export async function imagesBeside(file: string): Promise<FileStore | undefined> {
  const folder = path.dirname(path.resolve(file));
  if (path.basename(folder) !== RECORDS) return undefined;
  const { images } = inFolder(path.dirname(folder));
  return (await isFolder(images.locate(''))) ? images : undefined;
}

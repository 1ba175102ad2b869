import path from 'node:path';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { ifMissing } from '#lib/storage/files/if-missing.ts';
import { type FileLocation, openStore } from '#lib/storage/files/open-store.ts';
import { openPictureArchive } from '../read/picture-archive.ts';
import type { PictureSource } from '../read/picture-source.ts';
import { uploadsGone } from './import-failures.ts';
import type { Upload } from './upload-roles.ts';

export interface StagedFile extends Upload {
  key: string;
  /** The paths in an archive. */
  contents: string[];
}

/** All that another process needs to read an import's uploads. */
export interface Staging extends FileLocation {
  /** In the order of their arrival. */
  uploads: StagedFile[];
  /** A folder on this machine, which is removed when the work ends. */
  scratch: string;
}

export interface Staged {
  table: { file: string; name: string };
  pictures: PictureSource | undefined;
}

/** The store for uploads, with one folder for each import id. */
export function stagingStore(location: FileLocation): FileStore {
  return openStore(location, 'staging');
}

/** The folder of an import's uploads. Files that must outlive the uploads are kept outside it. */
export function uploadsFolder(id: string): string {
  return `${id}/uploads`;
}

function requireUploaded<Value>(value: Value | undefined): Value {
  if (value === undefined) throw uploadsGone();
  return value;
}

async function uploadOnDisk(staging: Staging, { key }: StagedFile): Promise<string> {
  try {
    return requireUploaded(
      await stagingStore(staging).onDisk(key, staging.scratch).catch(ifMissing),
    );
  } catch (error) {
    // A full disk must fail the import, and not pass for a picture that cannot be read.
    throw toProblem(error);
  }
}

/** The archive is fetched only when the first picture is read, which a preview never does. */
function archiveReader(staging: Staging, upload: StagedFile): PictureSource['read'] {
  let opening: Promise<PictureSource> | undefined;
  return async (inside) => {
    opening ??= uploadOnDisk(staging, upload).then((file) =>
      openPictureArchive(file, named(upload.name)),
    );
    return (await opening).read(inside);
  };
}

/** The latest table, and all images as one source. If two images share a path, the later one wins. */
export async function openStaged(staging: Staging): Promise<Staged> {
  const files = stagingStore(staging);
  const readers = new Map<string, PictureSource['read']>();
  for (const upload of staging.uploads) {
    const { role, name, key, contents } = upload;
    if (role === 'picture') readers.set(name, async () => requireUploaded(await files.read(key)));
    if (role === 'archive') {
      const read = archiveReader(staging, upload);
      for (const inside of contents) readers.set(inside, read);
    }
  }
  const read: PictureSource['read'] = async (name) => requireUploaded(readers.get(name))(name);

  const table = requireUploaded(staging.uploads.findLast(({ role }) => role === 'table'));
  return {
    table: { file: await uploadOnDisk(staging, table), name: path.posix.basename(table.name) },
    pictures: readers.size === 0 ? undefined : { paths: [...readers.keys()], read },
  };
}

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { errorCode } from '#lib/errors/error-code.ts';
import { named } from '#lib/text/wording.ts';
import { openPictureArchive } from '../read/picture-archive.ts';
import type { PictureSource } from '../read/picture-source.ts';
import { uploadsFolder, uploadsGone } from './staging.ts';
import type { Upload } from './upload-roles.ts';

export interface StagedFile extends Upload {
  /** Its name in the folder of uploads. */
  storedAs: string;
}

interface Staged {
  table: { file: string; name: string };
  pictures: PictureSource | undefined;
}

/** One line for each upload that has arrived whole. */
export function manifestFile(staging: string): string {
  return path.join(uploadsFolder(staging), 'manifest.jsonl');
}

async function readManifest(staging: string): Promise<StagedFile[]> {
  const lines = await readFile(manifestFile(staging), 'utf8').catch((error: unknown) => {
    throw errorCode(error) === 'ENOENT' ? uploadsGone() : error;
  });
  return lines
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line) as StagedFile);
}

/** The latest table, and all the pictures as one source. Of two with one path, the later counts. */
export async function openStaged(staging: string): Promise<Staged> {
  const readers = new Map<string, () => Promise<Buffer>>();
  let table: Staged['table'] | undefined;

  for (const { role, name, storedAs } of await readManifest(staging)) {
    const file = path.join(uploadsFolder(staging), storedAs);
    if (role === 'table') table = { file, name: path.posix.basename(name) };
    if (role === 'picture') readers.set(name, () => readFile(file));
    if (role === 'archive') {
      const { paths, read } = await openPictureArchive(file, named(name));
      for (const inside of paths) readers.set(inside, () => read(inside));
    }
  }
  if (table === undefined) throw uploadsGone();

  const read: PictureSource['read'] = (name) =>
    readers.get(name)?.() ?? Promise.reject(uploadsGone());
  return { table, pictures: readers.size === 0 ? undefined : { paths: [...readers.keys()], read } };
}

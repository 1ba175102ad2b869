import { stat } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { type OpenFile, openFile } from '#lib/storage/files/open-file.ts';
import { MANIFEST } from './layout.ts';
import { type Manifest, readManifest } from './manifest.ts';
import { damaged, notABackup } from './refusals.ts';
import { entryTooLarge, type TarEntry, tarEntries } from './tar.ts';

export interface Archive extends AsyncDisposable {
  manifest: Manifest;
  /** Each call reads from the start, and from the open file even if it has since been replaced. */
  entries: () => AsyncGenerator<TarEntry, void>;
  /** Where to look for the originals, if the archive was made without them. */
  imageCopies?: FileStore;
}

/** Reads only the manifest. `verifyArchive` reads the rest. The signal also stops later reads. */
export async function openArchive(file: string, signal?: AbortSignal): Promise<Archive> {
  function unreadable(cause: unknown): never {
    const code = errorCode(cause);
    const reason = code === 'ENOENT' ? 'there is no such file' : code;
    const kind = code === 'ENOENT' ? 'invalid' : 'unavailable';
    throw new Problem(kind, `Cannot read ${file}: ${reason ?? 'unknown error'}.`, { cause });
  }
  if (!(await stat(file).catch(unreadable)).isFile()) {
    throw new Problem('invalid', `Cannot read ${file}: it is not an ordinary file.`);
  }
  return readArchive(await openFile(file).catch(unreadable), signal);
}

/** Like `openArchive`, for an open file. Disposing of the archive closes the file. */
export async function readArchive(file: OpenFile, signal?: AbortSignal): Promise<Archive> {
  await using opened = new AsyncDisposableStack();
  opened.use(file);

  async function* entries(): AsyncGenerator<TarEntry, void> {
    for await (const entry of tarEntries(file)) {
      signal?.throwIfAborted();
      yield entry;
    }
  }

  const { value: first } = await entries().next();
  if (first?.name !== MANIFEST) throw notABackup();
  const manifest = readManifest(await first.read());
  const kept = opened.move();
  return { manifest, entries, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}

/** The rows of one part of a table, each still as JSON: parsing could round a number. */
export async function unpackRows(name: string, bytes: Buffer): Promise<string[]> {
  try {
    const text = await promisify(gunzip)(bytes, { maxOutputLength: LIMITS.backupEntryBytes });
    return text.toString().trimEnd().split('\n');
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw entryTooLarge(name);
    throw damaged(`${name} cannot be unpacked`, error);
  }
}

import { createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import type { FileStore } from './file-store.ts';
import { ifMissing } from './if-missing.ts';
import { openFile } from './open-file.ts';
import { writeAtomically } from './write-atomically.ts';

const CHUNK_BYTES = 1024 * 1024;

/** `mode` is for the folders that it creates. */
export function folderStore(root: string, mode?: number): FileStore {
  const locate = (key: string): string => path.join(root, key);

  async function* keys(folder = ''): AsyncGenerator<string> {
    const entries = await readdir(locate(folder), { withFileTypes: true }).catch(ifMissing);
    for (const entry of entries ?? []) {
      const key = path.posix.join(folder, entry.name);
      if (entry.isDirectory()) yield* keys(key);
      else yield key;
    }
  }

  return {
    locate,
    keys,
    has: async (key) => (await stat(locate(key)).catch(ifMissing)) !== undefined,
    read: (key) => readFile(locate(key)).catch(ifMissing),
    // A generator, so that the file is opened only once somebody reads it.
    async *stream(key) {
      yield* createReadStream(locate(key), { highWaterMark: CHUNK_BYTES });
    },
    open: (key) => openFile(locate(key)),
    async onDisk(key) {
      await stat(locate(key));
      return locate(key);
    },
    async write(key, content, signal) {
      await mkdir(path.dirname(locate(key)), { recursive: true, mode });
      await writeAtomically(locate(key), content, signal);
    },
    remove: (key) => rm(locate(key), { force: true }),
    // Tries again if an upload that is still running adds a file meanwhile.
    removeFolder: (folder) => rm(locate(folder), { recursive: true, force: true, maxRetries: 3 }),
  };
}

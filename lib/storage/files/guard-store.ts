import { stat } from 'node:fs/promises';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import type { FileStore } from './file-store.ts';
import { ifMissing } from './if-missing.ts';

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(ifMissing))?.isDirectory() ?? false;
}

/**
 * Wraps a store to tell missing storage, such as an unmounted disk, from a missing file. It calls
 * `requirePlace` before reporting a file as missing, and before a write could create the folder.
 */
export function guardStore(store: FileStore, requirePlace: () => Promise<void>): FileStore {
  async function explain(error: unknown): Promise<never> {
    if (errorCode(error) === 'ENOENT') await requirePlace();
    throw error;
  }

  return {
    ...store,
    async has(key) {
      const isThere = await store.has(key);
      if (!isThere) await requirePlace();
      return isThere;
    },
    async read(key) {
      const bytes = await store.read(key);
      if (bytes === undefined) await requirePlace();
      return bytes;
    },
    async *stream(key) {
      try {
        yield* store.stream(key);
      } catch (error) {
        await explain(error);
      }
    },
    open: (key) => store.open(key).catch(explain),
    onDisk: (key, scratch) => store.onDisk(key, scratch).catch(explain),
    async *keys(folder) {
      yield* store.keys(folder);
      await requirePlace();
    },
    async write(key, content, signal) {
      await requirePlace();
      await store.write(key, content, signal);
    },
  };
}

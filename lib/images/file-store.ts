import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { errorCode } from '#lib/errors/error-code.ts';
import { type Rendition, renditionFileName } from './renditions.ts';

/** Where image files live. A key is a relative path, and its content never changes. */
export interface FileStore {
  has: (key: string) => Promise<boolean>;
  read: (key: string) => Promise<Buffer | undefined>;
  /** Once this resolves the file is whole, and survives a power cut. */
  write: (key: string, bytes: Buffer) => Promise<void>;
  remove: (key: string) => Promise<void>;
}

export function originalKey(hash: string): string {
  return `originals/${hash.slice(0, 2)}/${hash}`;
}

export function renditionKey(rendition: Rendition): string {
  const { hash } = rendition;
  return `derived/${hash.slice(0, 2)}/${hash}-${renditionFileName(rendition)}`;
}

function ifMissing(error: unknown): undefined {
  if (errorCode(error) === 'ENOENT') return undefined;
  throw error;
}

/** A rename is only durable once its folder is written too. Windows cannot open a folder. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

export function folderStore(dataDir: string): FileStore {
  const locate = (key: string): string => path.join(dataDir, 'images', key);
  return {
    has: async (key) => (await stat(locate(key)).catch(ifMissing)) !== undefined,
    read: (key) => readFile(locate(key)).catch(ifMissing),
    remove: (key) => rm(locate(key), { force: true }),
    async write(key, bytes) {
      const file = locate(key);
      const partial = `${file}.partial-${randomUUID()}`;
      await mkdir(path.dirname(file), { recursive: true });
      try {
        await writeFile(partial, bytes, { flush: true });
        await rename(partial, file);
      } finally {
        await rm(partial, { force: true });
      }
      await syncFolder(path.dirname(file));
    },
  };
}

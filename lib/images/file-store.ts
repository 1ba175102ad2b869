import { createReadStream } from 'node:fs';
import { glob, mkdir, readFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { ifMissing } from '#lib/files/if-missing.ts';
import { writeWhole } from '#lib/files/write-whole.ts';
import { type Rendition, renditionFileName } from './renditions.ts';

const CHUNK_BYTES = 1024 * 1024;

/** Where image files live. A key is a relative path, and its content never changes. */
export interface FileStore {
  has: (key: string) => Promise<boolean>;
  read: (key: string) => Promise<Buffer | undefined>;
  /** Fails with ENOENT if there is no such file. */
  stream: (key: string) => AsyncIterable<Buffer>;
  /** Once this resolves the file is whole, and survives a power cut. */
  write: (key: string, content: Buffer | AsyncIterable<Buffer>) => Promise<void>;
  remove: (key: string) => Promise<void>;
  keys: () => AsyncIterable<string>;
}

export function originalKey(hash: string): string {
  return `originals/${hash.slice(0, 2)}/${hash}`;
}

export function renditionKey(rendition: Rendition): string {
  const { hash } = rendition;
  return `derived/${hash.slice(0, 2)}/${hash}-${renditionFileName(rendition)}`;
}

export function imageFolder(dataDir: string): string {
  return path.join(dataDir, 'images');
}

export function folderStore(dataDir: string): FileStore {
  const locate = (key: string): string => path.join(imageFolder(dataDir), key);
  return {
    has: async (key) => (await stat(locate(key)).catch(ifMissing)) !== undefined,
    read: (key) => readFile(locate(key)).catch(ifMissing),
    // A generator, so that the file is opened only once somebody reads it.
    async *stream(key) {
      yield* createReadStream(locate(key), { highWaterMark: CHUNK_BYTES });
    },
    remove: (key) => rm(locate(key), { force: true }),
    async write(key, content) {
      await mkdir(path.dirname(locate(key)), { recursive: true });
      await writeWhole(locate(key), content);
    },
    async *keys() {
      for await (const entry of glob('{originals,derived}/??/*', { cwd: locate('') })) {
        yield entry.replaceAll(path.sep, '/');
      }
    },
  };
}

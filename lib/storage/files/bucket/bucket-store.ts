import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import pMap from 'p-map';
import type { Bucket } from '#lib/basics/settings/shared-files.ts';
import type { FileStore } from '../file-store.ts';
import type { OpenFile } from '../open-file.ts';
import type { BucketClient } from './bucket-client.ts';

/** A file is streamed in parts, so that a slow reader holds no connection. */
const PART_BYTES = 4 * 1024 * 1024;
const REMOVALS_AT_ONCE = 8;

const clients = new WeakMap<Bucket, Promise<BucketClient>>();

/** The library is large, so it is loaded only once a bucket is used. */
function clientOf(bucket: Bucket): Promise<BucketClient> {
  const client =
    clients.get(bucket) ??
    import('./bucket-client.ts').then(({ connectBucket }) => connectBucket(bucket));
  clients.set(bucket, client);
  return client;
}

async function* until(
  signal: AbortSignal | undefined,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    yield chunk;
  }
}

/** The objects below one folder of an S3-compatible bucket. */
export function bucketStore(bucket: Bucket, area: string): FileStore {
  const root = `${bucket.prefix}${area}/`;
  const locate = (key: string): string => `s3://${bucket.name}/${root}${key}`;
  const sizeOf = async (key: string): Promise<number | undefined> =>
    (await clientOf(bucket)).size(root + key);
  const remove = async (key: string): Promise<void> => (await clientOf(bucket)).remove(root + key);

  function missing(key: string): never {
    throw Object.assign(new Error(`There is no ${locate(key)}.`), { code: 'ENOENT' });
  }

  async function open(key: string): Promise<OpenFile> {
    const client = await clientOf(bucket);
    const size = (await sizeOf(key)) ?? missing(key);
    async function readAt(start: number, length: number): Promise<Buffer> {
      const end = Math.min(start + length, size);
      if (end <= start) return Buffer.alloc(0);
      return (await client.get(root + key, { start, end })) ?? missing(key);
    }
    return { size, readAt, [Symbol.asyncDispose]: () => Promise.resolve() };
  }

  async function* stream(key: string): AsyncGenerator<Buffer> {
    const { size, readAt } = await open(key);
    for (let start = 0; start < size; start += PART_BYTES) yield await readAt(start, PART_BYTES);
  }

  async function* keys(folder?: string): AsyncGenerator<string> {
    const prefix = folder === undefined ? root : `${root}${folder}/`;
    for await (const key of (await clientOf(bucket)).list(prefix)) yield key.slice(root.length);
  }

  return {
    locate,
    open,
    stream,
    keys,
    remove,
    has: async (key) => (await sizeOf(key)) !== undefined,
    read: async (key) => (await clientOf(bucket)).get(root + key),
    async onDisk(key, scratch) {
      const copy = path.join(scratch, randomUUID());
      await writeFile(copy, stream(key));
      return copy;
    },
    async write(key, content, signal) {
      signal?.throwIfAborted();
      const client = await clientOf(bucket);
      await client.put(root + key, Buffer.isBuffer(content) ? content : until(signal, content));
    },
    async removeFolder(folder) {
      await pMap(await Array.fromAsync(keys(folder)), remove, { concurrency: REMOVALS_AT_ONCE });
    },
  };
}

import { createHash } from 'node:crypto';
import { createReadStream, openAsBlob } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fileTypeFromBlob, fileTypeFromBuffer } from 'file-type';
import { contentHash } from '#lib/storage/files/content-hash.ts';
import type { Content } from '#lib/storage/files/file-store.ts';

/** An image's bytes, or the path of a file that has them. A file is never read whole if avoidable. */
export type ImageContent = Buffer | string;

export async function sizeOf(image: ImageContent): Promise<number> {
  return typeof image === 'string' ? (await stat(image)).size : image.length;
}

/** Shorter than asked for where the content ends. */
export async function readRange(
  image: ImageContent,
  start: number,
  length: number,
): Promise<Buffer> {
  if (typeof image !== 'string') return image.subarray(start, start + length);
  return buffer(createReadStream(image, { start, end: start + length - 1 }));
}

/** Empty if the bytes are of no known type. */
export async function mediaTypeOf(image: ImageContent): Promise<string> {
  const sniffing =
    typeof image === 'string'
      ? fileTypeFromBlob(await openAsBlob(image))
      : fileTypeFromBuffer(image);
  return (await sniffing.catch(() => undefined))?.mime ?? '';
}

export async function hashOf(image: ImageContent): Promise<string> {
  if (typeof image === 'string') return (await contentHash(createReadStream(image))).hash;
  return createHash('sha256').update(image).digest('hex');
}

export async function bytesOf(image: ImageContent): Promise<Buffer> {
  return typeof image === 'string' ? readFile(image) : image;
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  yield* createReadStream(file);
}

export function contentOf(image: ImageContent): Content {
  return typeof image === 'string' ? chunksOf(image) : image;
}

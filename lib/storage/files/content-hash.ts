import { createHash } from 'node:crypto';
import { Problem } from '#lib/basics/errors/problem.ts';

/** The SHA-256 and the length of a stream, without keeping it in memory. */
export async function contentHash(
  chunks: AsyncIterable<Buffer>,
): Promise<{ hash: string; size: number }> {
  const digest = createHash('sha256');
  let size = 0;
  for await (const chunk of chunks) {
    digest.update(chunk);
    size += chunk.length;
  }
  return { hash: digest.digest('hex'), size };
}

/** Passes the chunks on, and throws at the end if they differ from the content verified earlier. */
export async function* unchanged(
  chunks: AsyncIterable<Buffer>,
  hash: string,
): AsyncGenerator<Buffer> {
  const digest = createHash('sha256');
  for await (const chunk of chunks) {
    digest.update(chunk);
    yield chunk;
  }
  if (digest.digest('hex') !== hash) {
    throw new Problem('conflict', `The file ${hash} changed while it was being copied.`);
  }
}

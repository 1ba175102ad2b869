import { unchanged } from '#lib/storage/files/content-hash.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { inspectOriginal } from '#lib/storage/images/inspect-original.ts';

/** False if the source lacks the original, or has it damaged. */
export async function copyOriginal(
  source: FileStore,
  target: FileStore,
  hash: string,
  signal?: AbortSignal,
): Promise<boolean> {
  if ((await inspectOriginal(source, hash)).fault) return false;
  const key = originalKey(hash);
  await target.write(key, unchanged(source.stream(key), hash), signal);
  return true;
}

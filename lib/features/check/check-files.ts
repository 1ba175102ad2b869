import { Problem } from '#lib/basics/errors/problem.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { unneededImages, ifImagesIdle } from '#lib/features/backup/sweep-images.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { hasRecords } from '#lib/storage/database/describe-tables.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { PARTIAL_MARK } from '#lib/storage/files/write-atomically.ts';
import { IMAGE_FOLDERS } from '#lib/storage/images/image-keys.ts';
import { type Finding, someOf } from './finding.ts';

/** Undefined for a file that Vitrine did not write. */
function hashIn(key: string): string | undefined {
  return /^\w+\/..\/([0-9a-f]{64})(?:$|-.+\.webp|\.partial-)/.exec(key)?.[1];
}

/** The keys that are partial files, or belong to an image that nothing needs. */
async function strayFiles(context: RequestContext, keys: string[]): Promise<string[]> {
  const hashes = new Set(keys.flatMap((key) => hashIn(key) ?? []));
  const unneeded = await unneededImages(context, [...hashes]);
  return keys.filter((key) => key.includes(PARTIAL_MARK) || unneeded.has(hashIn(key) ?? ''));
}

async function removeStrayFiles(context: RequestContext, keys: string[]): Promise<void> {
  const removed = await ifImagesIdle(context.em, async (em) => {
    if (!(await hasRecords(em, ['collection']))) {
      throw new Problem('conflict', 'The database is empty, so they may belong to another one.');
    }
    // Checked again under the lock: the files may belong to an import that has since finished.
    const stray = await strayFiles({ ...context, em }, keys);
    for (const key of stray) await context.files.remove(key);
    return stray;
  });
  if (removed === undefined) {
    throw new Problem('conflict', 'A write or a backup is under way: try again when it ends.');
  }
}

/** A WebP file starts with its own length. */
async function isDamagedCopy(files: FileStore, key: string): Promise<boolean> {
  if (!key.endsWith('.webp')) return false;
  const bytes = await files.read(key);
  if (bytes === undefined) return false;
  return bytes.toString('latin1', 8, 12) !== 'WEBP' || bytes.readUInt32LE(4) !== bytes.length - 8;
}

/** Looks through the image files. A derived copy that is absent is made when it is asked for. */
export async function* checkFiles(
  seen: RequestContext,
  live: RequestContext,
): AsyncGenerator<Finding> {
  const { files } = seen;
  const keys: string[] = [];
  for (const folder of IMAGE_FOLDERS) {
    for await (const key of files.keys(folder)) if (hashIn(key) !== undefined) keys.push(key);
  }

  const damaged: string[] = [];
  for (const key of keys) if (await isDamagedCopy(files, key)) damaged.push(key);
  if (damaged.length > 0) {
    yield {
      level: 'fault',
      message: `Found ${counted(damaged.length, 'damaged preview')}: ${someOf(damaged)}.`,
      async repair() {
        for (const key of damaged) await files.remove(key);
      },
    };
  }

  const stray = await strayFiles(seen, keys);
  if (stray.length > 0) {
    yield {
      level: 'note',
      message: `Found ${counted(stray.length, 'file')} that no record or automatic backup needs.`,
      repair: () => removeStrayFiles(live, stray),
    };
  }
}

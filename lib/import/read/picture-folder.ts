import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { Problem, quoted } from '#lib/errors/problem.ts';

/** Where an import's pictures are. A ZIP archive can offer the same two things as a folder. */
export interface PictureSource {
  /** Every file, relative to the root, with `/` between folders. */
  paths: string[];
  /** Takes one of `paths`. Text from a cell never reaches the file system. */
  read: (relativePath: string) => Promise<Buffer>;
}

export async function openPictureFolder(
  folder: string,
  signal?: AbortSignal,
): Promise<PictureSource> {
  const root = await realFolder(folder);

  /** Undefined for a link that is broken, or that leads out of the folder. */
  async function fileInside(relativePath: string): Promise<string | undefined> {
    const target = await realpath(path.join(root, relativePath)).catch(() => undefined);
    if (!target?.startsWith(path.join(root, path.sep))) return undefined;
    return (await stat(target)).isFile() ? target : undefined;
  }

  async function* walk(prefix: string): AsyncGenerator<string> {
    signal?.throwIfAborted();
    for (const entry of await readdir(path.join(root, prefix), { withFileTypes: true })) {
      // Hidden entries are a system's thumbnails and trash, under the names of real pictures.
      if (entry.name.startsWith('.')) continue;
      const relativePath = prefix + entry.name;
      if (entry.isDirectory()) yield* walk(`${relativePath}/`);
      else if (entry.isFile() || (await fileInside(relativePath))) yield relativePath;
    }
  }

  async function read(relativePath: string): Promise<Buffer> {
    // Checked again, because the folder may have changed since it was listed.
    const file = await fileInside(relativePath);
    const picture = `The picture ${quoted(relativePath)}`;
    if (file === undefined) throw new Problem('invalid', `${picture} is no longer in the folder.`);
    if ((await stat(file)).size > LIMITS.imageBytes) {
      const limit = formatMegabytes(LIMITS.imageBytes);
      throw new Problem('too-large', `${picture} is larger than the limit of ${limit}.`);
    }
    return readFile(file);
  }

  return { paths: await Array.fromAsync(walk('')), read };
}

async function realFolder(folder: string): Promise<string> {
  const root = await realpath(folder).catch(() => undefined);
  if (root !== undefined && (await stat(root)).isDirectory()) return root;
  throw new Problem('malformed', `--images must name a folder, and ${folder} is not one.`);
}

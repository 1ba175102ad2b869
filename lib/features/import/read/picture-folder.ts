import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { checkImageSize } from '#lib/storage/images/image-size.ts';
import type { PictureSource } from './picture-source.ts';

/** `root` is a real path, with no link in it. */
export async function openPictureFolder(
  root: string,
  signal?: AbortSignal,
): Promise<PictureSource> {
  /** Undefined for a link that is broken, or that leads out of the folder. */
  async function fileInside(relativePath: string): Promise<string | undefined> {
    const target = await realpath(path.join(root, relativePath)).catch(() => undefined);
    if (!target?.startsWith(path.join(root, path.sep))) return undefined;
    return (await stat(target)).isFile() ? target : undefined;
  }

  async function* walk(prefix: string): AsyncGenerator<string> {
    signal?.throwIfAborted();
    for (const entry of await readdir(path.join(root, prefix), { withFileTypes: true })) {
      // Hidden entries are system thumbnails and trash, which reuse the names of real images.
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
    checkImageSize((await stat(file)).size, picture);
    return readFile(file);
  }

  return { paths: await Array.fromAsync(walk('')), read };
}

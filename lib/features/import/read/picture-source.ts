import { realpath, stat } from 'node:fs/promises';
import { Problem } from '#lib/basics/errors/problem.ts';
import { openPictureArchive } from './picture-archive.ts';
import { openPictureFolder } from './picture-folder.ts';

/** Where an import's pictures are: a folder, a ZIP archive, or what a browser has uploaded. */
export interface PictureSource {
  /** Every file, relative to the root, with `/` between folders. See also `escapeRawName`. */
  paths: string[];
  /** Takes one of `paths`. Text from a cell never reaches the file system. */
  read: (relativePath: string) => Promise<Buffer>;
}

export async function openPictures(place: string, signal?: AbortSignal): Promise<PictureSource> {
  const status = await stat(place).catch(() => undefined);
  if (status?.isDirectory()) return openPictureFolder(await realpath(place), signal);
  if (status?.isFile()) return openPictureArchive(place, place, signal);
  throw new Problem(
    'malformed',
    `--images must name a folder or a ZIP archive, and ${place} is not one.`,
  );
}

/** One source for all of them, if there is any. Where two have a path, the earlier one counts. */
export function mergePictures(given: (PictureSource | undefined)[]): PictureSource | undefined {
  const sources = given.filter((source) => source !== undefined);
  const [first] = sources;
  if (first === undefined || sources.length === 1) return first;
  const owners = new Map(
    sources.toReversed().flatMap((source) => source.paths.map((path) => [path, source] as const)),
  );
  return { paths: [...owners.keys()], read: (path) => (owners.get(path) ?? first).read(path) };
}

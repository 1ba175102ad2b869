import { Problem } from '#lib/basics/errors/problem.ts';
import { isImageHash, parseRendition } from '#lib/basics/pictures/renditions.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import type { FileStore, StreamedFile } from '#lib/storage/files/file-store.ts';
import { ifMissing } from '#lib/storage/files/if-missing.ts';
import { requireImageFolder } from '#lib/storage/files/image-store.ts';
import { originalKey, renditionKey } from './image-keys.ts';

function noSuchImage(): Problem {
  return new Problem('not-found', 'There is no such picture.');
}

/** An original may be 100 MB, so a download gets it in pieces. */
export async function openOriginal(context: RequestContext, hash: string): Promise<StreamedFile> {
  if (!isImageHash(hash)) throw noSuchImage();
  await requireImageFolder(context);
  await using file = await context.files.open(originalKey(hash)).catch(ifMissing);
  if (file === undefined) throw noSuchImage();
  return { size: file.size, chunks: context.files.stream(originalKey(hash)) };
}

/** The derived copy that a URL names, made again from the original if it is not in storage. */
export async function readRendition(
  files: FileStore,
  hash: string,
  fileName: string,
): Promise<Buffer> {
  const rendition = parseRendition(hash, fileName);
  if (rendition === undefined) throw noSuchImage();
  const stored = await files.read(renditionKey(rendition));
  if (stored !== undefined) return stored;

  // A gallery asks for dozens at once, and the screen copy is far quicker to read than a photo.
  const screenKey = renditionKey({ hash, name: 'screen', rotation: 0 });
  const screenCopy = rendition.name === 'medium' ? await files.read(screenKey) : undefined;
  const source = screenCopy ?? (await files.read(originalKey(hash)));
  if (source === undefined) throw noSuchImage();
  const { decodeImage } = await import('./decode-image.ts');
  const image = await decodeImage(source, 'The original');
  const bytes = await image.render(rendition.name, rendition.rotation);
  await files.write(renditionKey(rendition), bytes);
  return bytes;
}

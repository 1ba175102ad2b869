import { Problem } from '#lib/errors/problem.ts';
import { type FileStore, originalKey, renditionKey } from './file-store.ts';
import { isImageHash, parseRendition } from './renditions.ts';

function noSuchImage(): Problem {
  return new Problem('not-found', 'There is no such image.');
}

export async function readOriginal(files: FileStore, hash: string): Promise<Buffer> {
  const original = isImageHash(hash) ? await files.read(originalKey(hash)) : undefined;
  if (original === undefined) throw noSuchImage();
  return original;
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
  const source = screenCopy ?? (await readOriginal(files, hash));
  const { decodeImage } = await import('./decode-image.ts');
  const image = await decodeImage(source, 'The original');
  const bytes = await image.render(rendition.name, rendition.rotation);
  await files.write(renditionKey(rendition), bytes);
  return bytes;
}

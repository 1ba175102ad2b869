import { Problem } from '#lib/errors/problem.ts';
import { type FileStore, originalKey, renditionKey } from './file-store.ts';
import { parseRendition } from './renditions.ts';

/** The derived copy that a URL names, made again from the original if it is not in storage. */
export async function readRendition(
  files: FileStore,
  hash: string,
  fileName: string,
): Promise<Buffer> {
  const rendition = parseRendition(hash, fileName);
  const stored = rendition && (await files.read(renditionKey(rendition)));
  if (stored !== undefined) return stored;

  const original = rendition && (await files.read(originalKey(hash)));
  if (rendition === undefined || original === undefined) {
    throw new Problem('not-found', 'There is no such image.');
  }
  const { decodeImage } = await import('./decode-image.ts');
  const image = await decodeImage(original, 'The original');
  const bytes = await image.render(rendition.name, rendition.rotation);
  await files.write(renditionKey(rendition), bytes);
  return bytes;
}

import { type ImageDto, parseRendition, RENDITION_SIDES, renditionFileName } from './renditions.ts';

/**
 * The `srcset` that offers the larger copies of a thumbnail. No copy is larger than its original,
 * so a small picture's are narrower than is said here. There is then nothing sharper to choose.
 */
export function coverSources({ url, width, height }: ImageDto): string | undefined {
  const [hash = '', fileName = ''] = url.split('/').slice(-2);
  const rendition = parseRendition(hash, fileName);
  if (rendition === undefined) return undefined;
  const sources = (['small', 'medium', 'screen'] as const).map((name) => {
    const copyWidth = Math.ceil((RENDITION_SIDES[name] * width) / Math.max(width, height));
    return `${url.replace(fileName, renditionFileName({ ...rendition, name }))} ${copyWidth}w`;
  });
  return sources.join(', ');
}

import { type Rendition, renditionFileName } from '#lib/basics/pictures/renditions.ts';

/** All of an image's files are below these. The content under a key never changes. */
export const IMAGE_FOLDERS = ['originals', 'derived'];

export function originalKey(hash: string): string {
  return `originals/${hash.slice(0, 2)}/${hash}`;
}

export function renditionKey(rendition: Rendition): string {
  const { hash } = rendition;
  return `derived/${hash.slice(0, 2)}/${hash}-${renditionFileName(rendition)}`;
}

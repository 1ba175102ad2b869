/** The copies derived from an original, with the length of their longer side in pixels. */
export const RENDITION_SIDES = { small: 160, medium: 640, screen: 1600, large: 6000 } as const;

export type RenditionName = keyof typeof RENDITION_SIDES;

export interface Size {
  width: number;
  height: number;
}

export interface Rendition {
  hash: string;
  name: RenditionName;
  /** Degrees clockwise from upright. */
  rotation: number;
}

export interface ImageDto extends Size {
  url: string;
}

/** Never larger than the original. */
export function renditionSize({ width, height }: Size, name: RenditionName): Size {
  const scale = Math.min(1, RENDITION_SIDES[name] / Math.max(width, height));
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  };
}

export function renditionFileName({ name, rotation }: Rendition): string {
  return rotation === 0 ? `${name}.webp` : `${name}-${rotation}.webp`;
}

/** Reads the two parts of an image's URL. Only a hash and a known name can reach file storage. */
export function parseRendition(hash: string, fileName: string): Rendition | undefined {
  const [, name = '', rotation = '0'] = /^([a-z]+)(?:-(90|180|270))?\.webp$/.exec(fileName) ?? [];
  if (!isImageHash(hash) || !Object.hasOwn(RENDITION_SIDES, name)) return undefined;
  return { hash, name: name as RenditionName, rotation: Number(rotation) };
}

export function everyRendition(hash: string): Rendition[] {
  const names = Object.keys(RENDITION_SIDES) as RenditionName[];
  return names.flatMap((name) => [0, 90, 180, 270].map((rotation) => ({ hash, name, rotation })));
}

export function originalUrl(hash: string): string {
  return `/images/${hash}/original`;
}

export function isImageHash(text: string): boolean {
  return /^[0-9a-f]{64}$/.test(text);
}

export function toImageDto(rendition: Rendition, original: Size): ImageDto {
  const { width, height } = renditionSize(original, rendition.name);
  const url = `/images/${rendition.hash}/${renditionFileName(rendition)}`;
  return rendition.rotation % 180 === 0
    ? { url, width, height }
    : { url, width: height, height: width };
}

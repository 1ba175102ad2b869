import sharp from 'sharp';
import { LIMITS } from '#lib/config/limits.ts';
import { Problem } from '#lib/errors/problem.ts';
import { heicToPng } from './decode-heic.ts';
import { bytesOf, type ImageContent, mediaTypeOf, sizeOf } from './image-content.ts';
import { checkImageSize } from './image-size.ts';
import { type RenditionName, renditionSize, type Size } from './renditions.ts';

const MEDIA_TYPES = /^image\/(jpeg|a?png|webp|gif|avif|tiff|hei[cf](-sequence)?)$/;
const FORMAT_NAMES = 'JPEG, PNG, WebP, GIF, AVIF, TIFF or HEIC';

// Cameras write many a harmless oddity, so a mere warning from the decoder is no reason to refuse.
const DECODING = { autoOrient: true, failOn: 'error', limitInputPixels: false } as const;

// A file that the cache holds open takes up the disk even after it is removed.
sharp.cache({ files: 0 });

export interface DecodedImage extends Size {
  mediaType: string;
  byteSize: number;
  /** An upright sRGB WebP with no metadata, and so no GPS position. */
  render: (name: RenditionName, rotation: number) => Promise<Buffer>;
}

/** Recognises an image by its bytes. `fileName` serves only to name it in a refusal. */
export async function decodeImage(image: ImageContent, fileName: string): Promise<DecodedImage> {
  const byteSize = await sizeOf(image);
  checkImageSize(byteSize, fileName);
  const mediaType = await mediaTypeOf(image);
  if (!MEDIA_TYPES.test(mediaType)) {
    throw new Problem('invalid', `${fileName} is not a ${FORMAT_NAMES} image.`);
  }
  function damaged(cause: unknown): never {
    throw new Problem('invalid', `${fileName} is damaged or cut short.`, { cause });
  }

  const header = await sharp(image, DECODING).metadata().catch(damaged);
  if (header.width * header.height > LIMITS.imagePixels) {
    const limit = LIMITS.imagePixels / 1e6;
    throw new Problem('too-large', `${fileName} has more than the limit of ${limit} megapixels.`);
  }
  const readable =
    header.compression === 'hevc'
      ? await heicToPng(await bytesOf(image), header.icc).catch(damaged)
      : image;
  const { autoOrient: size } = await sharp(readable, DECODING).metadata();

  async function render(name: RenditionName, rotation: number): Promise<Buffer> {
    return sharp(readable, DECODING)
      .resize({ ...renditionSize(size, name), fit: 'fill' })
      .rotate(rotation)
      .webp({ quality: 82, effort: 2 })
      .toBuffer()
      .catch(damaged);
  }
  return { mediaType, byteSize, ...size, render };
}

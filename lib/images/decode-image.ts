import { fileTypeFromBuffer } from 'file-type';
import sharp from 'sharp';
import { LIMITS } from '#lib/config/limits.ts';
import { Problem } from '#lib/errors/problem.ts';
import { heicToPng } from './decode-heic.ts';
import { checkImageSize } from './image-size.ts';
import { type RenditionName, renditionSize, type Size } from './renditions.ts';

const MEDIA_TYPES = /^image\/(jpeg|a?png|webp|gif|avif|tiff|hei[cf](-sequence)?)$/;
const FORMAT_NAMES = 'JPEG, PNG, WebP, GIF, AVIF, TIFF or HEIC';

// Cameras write many a harmless oddity, so a mere warning from the decoder is no reason to refuse.
const DECODING = { autoOrient: true, failOn: 'error', limitInputPixels: false } as const;

export interface DecodedImage extends Size {
  mediaType: string;
  /** An upright sRGB WebP with no metadata, and so no GPS position. */
  render: (name: RenditionName, rotation: number) => Promise<Buffer>;
}

/** Recognises an image by its bytes. `fileName` serves only to name it in a refusal. */
export async function decodeImage(bytes: Buffer, fileName: string): Promise<DecodedImage> {
  checkImageSize(bytes.length, fileName);
  const mediaType = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime ?? '';
  if (!MEDIA_TYPES.test(mediaType)) {
    throw new Problem('invalid', `${fileName} is not a ${FORMAT_NAMES} image.`);
  }
  function damaged(cause: unknown): never {
    throw new Problem('invalid', `${fileName} is damaged or cut short.`, { cause });
  }

  const header = await sharp(bytes, DECODING).metadata().catch(damaged);
  if (header.width * header.height > LIMITS.imagePixels) {
    const limit = LIMITS.imagePixels / 1e6;
    throw new Problem('too-large', `${fileName} has more than the limit of ${limit} megapixels.`);
  }
  const readable =
    header.compression === 'hevc' ? await heicToPng(bytes, header.icc).catch(damaged) : bytes;
  const { autoOrient: size } = await sharp(readable, DECODING).metadata();

  async function render(name: RenditionName, rotation: number): Promise<Buffer> {
    return sharp(readable, DECODING)
      .resize({ ...renditionSize(size, name), fit: 'fill' })
      .rotate(rotation)
      .webp({ quality: 82, effort: 2 })
      .toBuffer()
      .catch(damaged);
  }
  return { mediaType, ...size, render };
}

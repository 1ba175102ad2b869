import sharp from 'sharp';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { type RenditionName, renditionSize, type Size } from '#lib/basics/pictures/renditions.ts';
import { heicToPng } from './decode-heic.ts';
import { bytesOf, type ImageContent, mediaTypeOf, sizeOf } from './image-content.ts';
import { checkImageSize } from './image-size.ts';
import { inspectTiff } from './inspect-tiff.ts';

const MEDIA_TYPES = /^image\/(jpeg|a?png|webp|gif|avif|tiff|hei[cf](-sequence)?)$/;
const FORMAT_NAMES = 'JPEG, PNG, WebP, GIF, AVIF, TIFF or HEIC';

// Camera files often have harmless defects, so decoder warnings do not refuse an image.
const DECODING = { autoOrient: true, failOn: 'error', limitInputPixels: false } as const;

// A file that the cache holds open takes up the disk even after it is removed.
sharp.cache({ files: 0 });

export interface DecodedImage extends Size {
  mediaType: string;
  byteSize: number;
  /** An upright sRGB WebP with no metadata, and so no GPS position. */
  render: (name: RenditionName, rotation: number) => Promise<Buffer>;
}

function decodingProblem(fileName: string, cause: unknown): Problem {
  if (!/memory allocation/i.test(errorMessage(cause))) {
    return new Problem('invalid', `${fileName} is damaged or cut short.`, { cause });
  }
  const strip = formatMegabytes(LIMITS.tiffStripBytes);
  const reason = `its tags overlap, or one strip unpacks to more than the limit of ${strip}`;
  return new Problem('too-large', `${fileName} needs too much memory: ${reason}.`, { cause });
}

/** Recognises an image by its bytes. `fileName` serves only to name it in a refusal. */
export async function decodeImage(image: ImageContent, fileName: string): Promise<DecodedImage> {
  const byteSize = await sizeOf(image);
  checkImageSize(byteSize, fileName);
  const tiff = await inspectTiff(image, byteSize);
  // `file-type` mistakes some TIFFs for raw files, for example by their number of tags.
  const mediaType = tiff?.isRaw === false ? 'image/tiff' : await mediaTypeOf(image);
  if (!MEDIA_TYPES.test(mediaType)) {
    throw new Problem('invalid', `${fileName} is not a ${FORMAT_NAMES} picture.`);
  }
  function damaged(cause: unknown): never {
    throw decodingProblem(fileName, cause);
  }
  // libvips limits libtiff to 50 MB unless `unlimited` is set, and a valid scan can need more.
  const decoding = { ...DECODING, unlimited: tiff?.isBounded ?? false };

  const header = await sharp(image, decoding).metadata().catch(damaged);
  if (header.width * header.height > LIMITS.imagePixels) {
    const limit = LIMITS.imagePixels / 1e6;
    throw new Problem('too-large', `${fileName} has more than the limit of ${limit} megapixels.`);
  }
  const readable =
    header.compression === 'hevc'
      ? await heicToPng(await bytesOf(image), header.icc).catch(damaged)
      : image;
  const { autoOrient: size } = await sharp(readable, decoding).metadata();

  async function render(name: RenditionName, rotation: number): Promise<Buffer> {
    return sharp(readable, decoding)
      .resize({ ...renditionSize(size, name), fit: 'fill' })
      .rotate(rotation)
      .webp({ quality: 82, effort: 2 })
      .toBuffer()
      .catch(damaged);
  }
  return { mediaType, byteSize, ...size, render };
}

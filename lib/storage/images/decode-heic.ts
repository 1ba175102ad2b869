import { once } from 'node:events';
import { crc32, deflateSync } from 'node:zlib';
import sharp from 'sharp';
import type { Size } from '#lib/basics/pictures/renditions.ts';
import { programFile } from '#lib/basics/process/app-files.ts';

/** A PNG's signature and header chunk, which must come before a colour profile. */
const PNG_HEADER_BYTES = 33;

/** Embeds the colour profile in the PNG. Sharp can convert to a profile, but not assign one. */
function withProfile(png: Buffer, profile: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from('iCCPicc\0\0', 'latin1'), deflateSync(profile)]);
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - 'iCCP'.length);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return Buffer.concat([png.subarray(0, PNG_HEADER_BYTES), chunk, png.subarray(PNG_HEADER_BYTES)]);
}

/**
 * An upright PNG of a HEIC photo, which sharp cannot decode itself. The decoder blocks for about a
 * second a photo, so it gets a thread of its own.
 */
export async function heicToPng(bytes: Buffer, profile: Buffer | undefined): Promise<Buffer> {
  // Looked up at run time, because the bundler rewrites an imported `Worker`.
  const threads = process.getBuiltinModule('node:worker_threads');
  const worker = new threads.Worker(programFile('lib/storage/images/heic-worker.js'), {
    workerData: bytes,
    // The decoder prints its errors as well as throwing them.
    stdout: true,
  });
  try {
    const [{ width, height, data }] = (await once(worker, 'message')) as [
      Size & { data: Uint8ClampedArray },
    ];
    const png = await sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false })
      .png({ compressionLevel: 0 })
      .toBuffer();
    return profile === undefined ? png : withProfile(png, profile);
  } finally {
    await worker.terminate();
  }
}

// The names inside an archive, in their order. docs/backup.md describes them for other readers.
import { hash as digest } from 'node:crypto';
import type { RecordedImage } from '#lib/storage/images/recorded-images.ts';

export const MANIFEST = 'manifest.json';

export function partName(table: string, number: number): string {
  return `records/${table}/${String(number).padStart(6, '0')}.jsonl.gz`;
}

export function tableOfPart(name: string): string | undefined {
  return /^records\/(\w+)\/\d+\.jsonl\.gz$/.exec(name)?.[1];
}

/** The extension is for people: it lets them open the pictures without Vitrine. */
export function imageName({ hash, mediaType }: RecordedImage): string {
  const extension = /^image\/([a-z]+)/.exec(mediaType)?.[1] ?? 'bin';
  return `images/${hash}.${extension}`;
}

export function hashOfImage(name: string): string | undefined {
  return /^images\/([0-9a-f]{64})\.[a-z]+$/.exec(name)?.[1];
}

/** Lists the originals that were already lost or damaged when the backup was made. */
export const LOST_IMAGES = 'lost-images.txt';

/** Checksums of all earlier files except the images, which are named by their checksums. */
export const CHECKSUMS = 'SHA256SUMS';

/** A line in the format of `sha256sum`. */
export function checksumLine(name: string, bytes: Buffer): string {
  return `${digest('sha256', bytes)}  ${name}\n`;
}

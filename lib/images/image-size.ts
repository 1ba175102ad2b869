import { formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { Problem } from '#lib/errors/problem.ts';

export function checkImageSize(byteSize: number, fileName: string): void {
  if (byteSize <= LIMITS.imageBytes) return;
  const limit = formatMegabytes(LIMITS.imageBytes);
  throw new Problem('too-large', `${fileName} is larger than the limit of ${limit} for an image.`);
}

import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';

export function checkImageSize(byteSize: number, fileName: string): void {
  if (byteSize <= LIMITS.imageBytes) return;
  const limit = formatMegabytes(LIMITS.imageBytes);
  throw new Problem('too-large', `${fileName} is larger than the limit of ${limit} for a picture.`);
}

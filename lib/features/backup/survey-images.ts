import { perProcess } from '#lib/basics/process/per-process.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { type Inspection, inspectOriginal } from '#lib/storage/images/inspect-original.ts';
import { recordedImages } from '#lib/storage/images/recorded-images.ts';

/** Kept short, because users and proxies give up on a download that is slow to start. */
const READING_MS = 5_000;

/** The hashes of originals that were found damaged, which every later survey reads again. */
export const suspectImages = perProcess('suspect-images', () => new Set<string>());

/** Results by hash. An original that exists but was not read has no entry. */
export type ImageSurvey = Map<string, Inspection>;

/** Finds every original that is missing, and reads as many of the others as there is time for. */
export async function surveyImages(
  { em, files }: RequestContext,
  readingMs = READING_MS,
): Promise<ImageSurvey> {
  const stored = new Set(await Array.fromAsync(files.keys('originals')));
  const deadline = performance.now() + readingMs;
  const survey: ImageSurvey = new Map();
  for await (const { hash } of recordedImages(em)) {
    const isSuspect = suspectImages.has(hash) || !stored.has(originalKey(hash));
    if (!isSuspect && performance.now() >= deadline) continue;
    const inspection = await inspectOriginal(files, hash);
    survey.set(hash, inspection);
    if (inspection.fault === 'damaged') suspectImages.add(hash);
    else suspectImages.delete(hash);
  }
  return survey;
}

export function countLost(survey: ImageSurvey): number {
  return [...survey.values()].filter(({ fault }) => fault !== undefined).length;
}

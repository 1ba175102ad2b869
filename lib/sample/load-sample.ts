import { Problem } from '#lib/basics/errors/problem.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { SAMPLE_COLLECTION, sampleSource } from './sample-source.ts';

/** Creates the sample collection unless it is there, and returns its slug. */
export async function loadSample(
  context: RequestContext,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<string> {
  const source = sampleSource();
  await storeImport(context, { ...SAMPLE_COLLECTION, onlyIfNew: true }, source, {
    signal,
    onProgress: (done) => report({ done, total: source.rowCount }),
    onWarning({ message }) {
      throw new Problem('unexpected', `The sample could not be made: ${message}`);
    },
  });
  return SAMPLE_COLLECTION.slug;
}

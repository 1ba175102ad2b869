import type { Catalogue } from '#lib/db/storage.ts';
import { Problem } from '#lib/errors/problem.ts';
import { storeImport } from '#lib/import/store/store-import.ts';
import { SAMPLE_COLLECTION, sampleSource } from '#lib/sample/sample-source.ts';
import type { Progress } from '#lib/server/progress-response.ts';

/** Creates the sample collection unless it is there, and returns its slug. */
export async function loadSample(
  catalogue: Catalogue,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<string> {
  const source = sampleSource();
  await storeImport(catalogue, { ...SAMPLE_COLLECTION, onlyIfNew: true }, source, {
    signal,
    onProgress: (done) => report({ done, total: source.rowCount }),
    onWarning({ message }) {
      throw new Problem('unexpected', `The sample could not be made: ${message}`);
    },
  });
  return SAMPLE_COLLECTION.slug;
}

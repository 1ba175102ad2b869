import type { Progress } from '#lib/basics/progress.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { failOnWarning, sampleSource } from './sample-source.ts';

const SAMPLE_COLLECTION = { slug: 'sample', name: 'Stamps and coins' };

/** Creates the sample collection unless it is there, and returns its slug. */
export async function loadSample(
  context: RequestContext,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<string> {
  const source = await sampleSource();
  await storeImport(context, { ...SAMPLE_COLLECTION, onlyIfNew: true }, source, {
    signal,
    onProgress: (done) => report({ done, total: source.rowCount }),
    onWarning: failOnWarning,
  });
  return SAMPLE_COLLECTION.slug;
}

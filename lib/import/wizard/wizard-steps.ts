import { getCollection } from '#lib/collections/get-collection.ts';
import type { Catalogue, Storage } from '#lib/db/storage.ts';
import type { Progress } from '#lib/server/progress-response.ts';
import { importDestination } from '../store/import-destination.ts';
import type { CommitJob, ImportResult } from './commit-import.ts';
import type { ImportPreview, PreviewJob } from './preview-import.ts';
import { runApart } from './run-apart.ts';

export async function previewApart(
  { em }: Catalogue,
  job: Omit<PreviewJob, 'collection'>,
  signal: AbortSignal,
): Promise<ImportPreview> {
  const slug = job.request.collection;
  const collection =
    slug === undefined
      ? undefined
      : await importDestination(em, (await getCollection(em, slug)).slug);
  return runApart<'preview'>({ kind: 'preview', ...job, collection }, signal);
}

export function commitApart(
  { pool, dataDir }: Storage,
  job: CommitJob & Pick<Catalogue, 'actor'>,
  report: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<ImportResult> {
  const databaseUrl = pool.options.connectionString ?? '';
  return runApart<'commit'>({ kind: 'commit', ...job, databaseUrl, dataDir }, signal, report);
}

import type { Progress } from '#lib/basics/progress.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { type RequestContext, openContext, type Storage } from '#lib/storage/database/context.ts';
import { openScratch } from '#lib/storage/files/scratch.ts';
import { importDestination } from '../store/import-destination.ts';
import type { ImportResult } from './commit-import.ts';
import type { ImportPreview } from './preview-import.ts';
import { keepProblems } from './problem-file.ts';
import { runInChildProcess } from './run-in-child-process.ts';
import type { Staging } from './staged-files.ts';
import { listUploads } from './upload-records.ts';
import type { CommitRequest, PreviewRequest } from './wizard-request.ts';

export interface CommitOrder {
  id: string;
  actor: string;
  request: CommitRequest;
}

/** This process removes the scratch folder, because the child process that uses it may be killed. */
export async function withStaging<Result>(
  { em, dataDir, shared }: RequestContext,
  id: string,
  work: (staging: Staging) => Promise<Result>,
): Promise<Result> {
  const uploads = await listUploads(em, id);
  const scratch = await openScratch(dataDir);
  try {
    return await work({ dataDir, shared, uploads, scratch: scratch.path });
  } finally {
    // A failed clean-up must not fail a stored import. Leftovers are swept later.
    await scratch.remove().catch(() => undefined);
  }
}

export async function previewInChildProcess(
  context: RequestContext,
  id: string,
  request: PreviewRequest,
  signal: AbortSignal,
): Promise<ImportPreview> {
  const { em } = context;
  const slug = request.collection;
  const collection =
    slug === undefined
      ? undefined
      : await importDestination(em, (await getCollection(em, slug)).slug);
  return withStaging(context, id, (staging) =>
    runInChildProcess<'preview'>({ kind: 'preview', staging, request, collection }, signal),
  );
}

export function commitInChildProcess(
  storage: Storage,
  { id, actor, request }: CommitOrder,
  report: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<ImportResult> {
  const databaseUrl = storage.pool.options.connectionString ?? '';
  return withStaging(openContext(storage), id, async (staging) => {
    const job = { kind: 'commit', staging, request, actor, databaseUrl } as const;
    try {
      return await runInChildProcess<'commit'>(job, signal, report);
    } finally {
      // The summary shows the first warnings even without the list.
      await keepProblems(staging, id).catch(() => undefined);
    }
  });
}

import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { type RequestContext, openContext, type Storage } from '#lib/storage/database/context.ts';
import { openScratch } from '#lib/storage/files/scratch.ts';
import { hasSameColumns } from '../remembered-options.ts';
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

const databaseUrlOf = ({ pool }: Storage): string => pool.options.connectionString ?? '';

/** A few headers, such as name and year, are the same in any list. */
const TELLING_HEADERS = 4;

async function likelyCollection(
  em: EntityManager,
  { columns }: ImportPreview,
): Promise<string | undefined> {
  const headers = columns.map(({ header }) => header);
  if (headers.length < TELLING_HEADERS) return undefined;
  const collections = await em.find(
    Collection,
    { deletedAt: null, lastImport: { $ne: null } },
    { fields: ['slug', 'lastImport'], orderBy: { id: 'desc' } },
  );
  return collections.find(({ lastImport }) => lastImport && hasSameColumns(lastImport, headers))
    ?.slug;
}

export async function previewInChildProcess(
  storage: Storage,
  id: string,
  request: PreviewRequest,
  signal: AbortSignal,
): Promise<ImportPreview> {
  const context = openContext(storage);
  const { em } = context;
  const slug = request.collection;
  const collection =
    slug === undefined
      ? undefined
      : await importDestination(em, (await getCollection(em, slug)).slug);
  return withStaging(context, id, async (staging) => {
    const job = {
      kind: 'preview',
      staging,
      request,
      collection,
      databaseUrl: databaseUrlOf(storage),
    } as const;
    const preview = await runInChildProcess<'preview'>(job, signal);
    // The page shows the first warnings even without the list.
    await keepProblems(staging, id).catch(() => undefined);
    return collection
      ? preview
      : { ...preview, likelyCollection: await likelyCollection(em, preview) };
  });
}

export function commitInChildProcess(
  storage: Storage,
  { id, actor, request }: CommitOrder,
  report: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<ImportResult> {
  const databaseUrl = databaseUrlOf(storage);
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

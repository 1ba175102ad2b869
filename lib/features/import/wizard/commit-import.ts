import { Problem } from '#lib/basics/errors/problem.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { freeSlug } from '#lib/writes/collections/edit-collection.ts';
import { fileHash, importDestination } from '../store/import-destination.ts';
import { type ImportSummary, type ImportTarget, storeImport } from '../store/store-import.ts';
import type { WarningList } from '../warning-list.ts';
import { withoutAdvice } from './browser-wording.ts';
import { nameFromFile } from './name-from-file.ts';
import { openUploads } from './open-uploads.ts';
import { problemWriter } from './problem-file.ts';
import { openStaged, type Staging } from './staged-files.ts';
import type { CommitRequest } from './wizard-request.ts';

export interface CommitJob {
  staging: Staging;
  request: CommitRequest;
}

export interface ImportResult extends ImportSummary {
  slug: string;
  keptEdits: boolean;
  warnings: WarningList;
}

async function findTarget(
  { em }: RequestContext,
  request: CommitRequest,
  fileName: string,
): Promise<ImportTarget> {
  const { collection, again, name = nameFromFile(fileName) } = request;
  const { key, pairInOrder, keepEdits, trashMissing } = request;
  if (collection === undefined) return { slug: await freeSlug(em, name), name, onlyIfNew: true };
  const existing = await getCollection(em, collection);
  const rules = { key, pairInOrder, keepEdits, trashMissing, followsEdits: true };
  return { ...rules, slug: existing.slug, name: existing.name, again };
}

/** Imports what has been uploaded. */
export async function commitImport(
  context: RequestContext,
  { staging, request }: CommitJob,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<ImportResult> {
  const staged = await openStaged(staging);
  const { table } = staged;
  const target = await findTarget(context, request, table.name);

  using problems = problemWriter(staging, withoutAdvice);
  const { add: onWarning, list: warnings } = problems;

  const source = await openUploads(
    staged,
    { ...request, key: target.key },
    {
      collection: await importDestination(context.em, target.slug),
      onWarning,
      signal,
    },
  );
  const file = { name: table.name, hash: await fileHash(table.file) };
  const summary = await storeImport(context, { ...target, file }, source, {
    onWarning,
    onProgress: (done) => report({ done, total: source.rowCount }),
    signal,
  });
  if (target.onlyIfNew && summary.operationId === null) {
    throw new Problem('conflict', 'A collection of that name was made meanwhile. Try again.');
  }
  return { ...summary, slug: target.slug, keptEdits: target.keepEdits ?? false, warnings };
}

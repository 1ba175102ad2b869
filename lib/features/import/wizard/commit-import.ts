import { Problem } from '#lib/basics/errors/problem.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { freeSlug } from '#lib/writes/collections/edit-collection.ts';
import { withKeyColumn } from '../import-options.ts';
import type { ImportWarning } from '../import-source.ts';
import { openImport } from '../open-import.ts';
import { fileHash, importDestination } from '../store/import-destination.ts';
import { type ImportSummary, type ImportTarget, storeImport } from '../store/store-import.ts';
import { nameFromFile } from './name-from-file.ts';
import { problemWriter } from './problem-file.ts';
import { openStaged, type Staging } from './staged-files.ts';
import { addWarning, type WarningList } from './warning-list.ts';
import type { CommitRequest } from './wizard-request.ts';

export interface CommitJob {
  staging: Staging;
  request: CommitRequest;
}

export interface ImportResult extends ImportSummary {
  slug: string;
  warnings: WarningList;
}

async function findTarget(
  { em }: RequestContext,
  request: CommitRequest,
  fileName: string,
): Promise<ImportTarget> {
  const { collection, key, again, name = nameFromFile(fileName) } = request;
  if (collection === undefined) return { slug: await freeSlug(em, name), name, onlyIfNew: true };
  const existing = await getCollection(em, collection);
  return { slug: existing.slug, name: existing.name, key, again };
}

/** Imports what has been uploaded. */
export async function commitImport(
  context: RequestContext,
  { staging, request }: CommitJob,
  report: (progress: Progress) => void,
  signal?: AbortSignal,
): Promise<ImportResult> {
  const { table, pictures } = await openStaged(staging);
  const target = await findTarget(context, request, table.name);

  const warnings: WarningList = { first: [], count: 0 };
  using problems = problemWriter(staging);
  const onWarning = (warning: ImportWarning): void => problems.write(addWarning(warnings, warning));

  const source = await openImport(table.file, withKeyColumn(request.options, target.key), {
    collection: await importDestination(context.em, target.slug),
    pictures,
    takesSuggestions: true,
    onWarning,
    signal,
  });
  const file = { name: table.name, hash: await fileHash(table.file) };
  const summary = await storeImport(context, { ...target, file }, source, {
    onWarning,
    onProgress: (done) => report({ done, total: source.rowCount }),
    signal,
  });
  if (target.onlyIfNew && summary.operationId === null) {
    throw new Problem('conflict', 'A collection of that name was made meanwhile. Try again.');
  }
  return { ...summary, slug: target.slug, warnings };
}

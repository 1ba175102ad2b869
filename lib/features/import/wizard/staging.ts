import { type EntityManager, raw } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { StagedFile } from '#entities/staged-file.ts';
import { StagedImport } from '#entities/staged-import.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { stillRunning, uploadsGone } from './import-failures.ts';
import { stagingStore, uploadsFolder } from './staged-files.ts';

const STALE_AFTER = '1 day';

/** Checked because the id is the only part of a storage key that comes from the browser. */
function isImportId(text: string): boolean {
  return z.uuid().safeParse(text).success && text === text.toLowerCase();
}

/** Opens an import, to which files can then be added, and returns its id. */
export async function beginStaging(context: RequestContext): Promise<string> {
  await sweepStaging(context);
  return context.em.insert(StagedImport, {});
}

/** The id, if there is such an import. Each use keeps it from going stale. */
export async function findStaging(em: EntityManager, id: string): Promise<string> {
  if (!isImportId(id)) throw uploadsGone();
  const found = await em.nativeUpdate(StagedImport, { id }, { usedAt: raw('now()') });
  if (found === 0) throw uploadsGone();
  return id;
}

/** Keeps the outcome and the list of problems, which the summary still needs. */
export async function discardUploads(context: RequestContext, id: string): Promise<void> {
  await context.em.nativeDelete(StagedFile, { import: id });
  await stagingStore(context).removeFolder(uploadsFolder(id));
}

export async function discardStaging(context: RequestContext, id: string): Promise<void> {
  if (!isImportId(id)) throw uploadsGone();
  const { em } = context;
  await em.nativeDelete(StagedImport, { id, isRunning: false });
  if ((await em.count(StagedImport, { id })) > 0) throw stillRunning();
  await stagingStore(context).removeFolder(id);
}

/** Removes the imports left behind by a crash, a restore or a closed browser. */
export async function sweepStaging(context: RequestContext): Promise<void> {
  const { em } = context;
  const files = stagingStore(context);
  const stale = await kysely(em)
    .deleteFrom('staged_import')
    .where('used_at', '<', sql<Date>`now() - ${STALE_AFTER}::interval`)
    .returning('id')
    .execute();
  // Files are listed before records, because an import's record is created before its files.
  const folders = new Set(stale.map(({ id }) => id));
  for await (const key of files.keys()) folders.add(key.split('/')[0] ?? '');
  for (const { id } of await em.findAll(StagedImport, { fields: ['id'] })) folders.delete(id);
  for (const id of folders) if (isImportId(id)) await files.removeFolder(id);
}

import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';
import { stillRunning, uploadsGone } from './import-failures.ts';
import { IS_RUNNING } from './run-record.ts';
import { stagingStore, uploadsFolder } from './staged-files.ts';

const STALE_AFTER = '1 day';

/** Checked because the id is the only part of a storage key that comes from the browser. */
function isImportId(text: string): boolean {
  return z.uuid().safeParse(text).success && text === text.toLowerCase();
}

/** Opens an import, to which files can then be added, and returns its id. */
export async function beginStaging(context: RequestContext): Promise<string> {
  await sweepStaging(context);
  const begun = sql<{ id: string }>`insert into staged_import default values returning id`;
  return (await runSqlRow(context.em, begun)).id;
}

/** The id, if there is such an import. Each use keeps it from going stale. */
export async function findStaging(em: EntityManager, id: string): Promise<string> {
  const touch = sql`update staged_import set used_at = now() where id = ${id} returning id`;
  if (!isImportId(id) || (await runSql(em, touch)).length === 0) throw uploadsGone();
  return id;
}

/** Keeps the outcome and the list of problems, which the summary still needs. */
export async function discardUploads(context: RequestContext, id: string): Promise<void> {
  await runSql(context.em, sql`delete from staged_file where import_id = ${id}`);
  await stagingStore(context).removeFolder(uploadsFolder(id));
}

export async function discardStaging(context: RequestContext, id: string): Promise<void> {
  if (!isImportId(id)) throw uploadsGone();
  const { em } = context;
  await runSql(em, sql`delete from staged_import where id = ${id} and not ${IS_RUNNING}`);
  const kept = await runSql(em, sql`select from staged_import where id = ${id}`);
  if (kept.length > 0) throw stillRunning();
  await stagingStore(context).removeFolder(id);
}

/** Removes the imports left behind by a crash, a restore or a closed browser. */
export async function sweepStaging(context: RequestContext): Promise<void> {
  const { em } = context;
  const files = stagingStore(context);
  const stale = await runSql(
    em,
    sql<{ id: string }>`
      delete from staged_import where used_at < now() - ${STALE_AFTER}::interval returning id`,
  );
  // Files are listed before records, because an import's record is created before its files.
  const folders = new Set(stale.map(({ id }) => id));
  for await (const key of files.keys()) folders.add(key.split('/')[0] ?? '');
  const ids = [...folders].filter(isImportId);
  const unknown = await runSql(
    em,
    sql<{ id: string }>`select unnest(${ids}::uuid[]) as id except select id from staged_import`,
  );
  for (const { id } of unknown) await files.removeFolder(id);
}

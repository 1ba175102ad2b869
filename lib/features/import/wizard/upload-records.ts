import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount, formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { uploadsGone } from './import-failures.ts';
import type { StagedFile } from './staged-files.ts';

/** Refuses one more file of that size if the import cannot take it. */
export async function requireRoom(em: EntityManager, id: string, bytes: number): Promise<void> {
  const [used] = await runSql(
    em,
    // Locked, so that uploads which end together are counted one after the other.
    sql<{ files: number; bytes: number }>`
      select file_count as files, byte_count::float8 as bytes from staged_import
      where id = ${id} and state <> 'stored' for no key update`,
  );
  if (used === undefined) throw uploadsGone();
  if (used.files < LIMITS.pictureFiles && used.bytes + bytes <= LIMITS.pictureBytes) return;
  throw new Problem(
    'too-large',
    `One import takes at most ${formatCount(LIMITS.pictureFiles)} files ` +
      `and ${formatMegabytes(LIMITS.pictureBytes)}.`,
  );
}

export async function recordUpload(
  em: EntityManager,
  id: string,
  { role, name, key, contents }: StagedFile,
  bytes: number,
): Promise<void> {
  await em.transactional(async (tx) => {
    await requireRoom(tx, id, bytes);
    await runSql(
      tx,
      sql`update staged_import set file_count = file_count + 1, byte_count = byte_count + ${bytes}
          where id = ${id}`,
    );
    await runSql(
      tx,
      sql`insert into staged_file (import_id, role, name, key, contents)
          values (${id}, ${role}, ${name}, ${key}, ${contents})`,
    );
  });
}

export function listUploads(em: EntityManager, id: string): Promise<StagedFile[]> {
  return runSql(
    em,
    sql<StagedFile>`
      select role, name, key, contents from staged_file where import_id = ${id} order by id`,
  );
}
